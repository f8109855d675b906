bins:
- {x: {mid: 0.012}, Q2: {mid: 2.4}}
- {x: {mid: 0.06}, Q2: {mid: 7.1}}
