bins:
- {x: {mid: 0.01}, Q2: {mid: 2.1}}
- {x: {mid: 0.3}, Q2: {mid: 20.0}}
- {x: {mid: 0.05}, Q2: {mid: 6.3}}
