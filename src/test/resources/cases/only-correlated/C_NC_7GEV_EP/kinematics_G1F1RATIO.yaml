bins:
- {x: {mid: 0.04}, Q2: {mid: 1.2}}
- {x: {mid: 0.07}, Q2: {mid: 1.9}}
- {x: {mid: 0.09}, Q2: {mid: 2.2}}
