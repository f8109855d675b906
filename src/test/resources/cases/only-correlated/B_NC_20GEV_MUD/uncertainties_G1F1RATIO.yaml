definitions:
  s1: {treatment: ADD, type: DEMO1}
  s2: {treatment: ADD, type: DEMO2}
  s3: {treatment: ADD, type: DEMO3}
  s4: {treatment: ADD, type: DEMO4}
  s5: {treatment: ADD, type: DEMO5}
  s6: {treatment: ADD, type: DEMO6}
  pol: {treatment: MULT, type: DEMOPOL}
bins:
- {s1: -0.0325, s2: -0.0048, s3: -0.0034, s4: -0.0064, s5: 0.0014, s6: -0.0267, pol: -0.0005}
- {s1: -0.0016, s2: 0.0048, s3: 0.015, s4: -0.0169, s5: -0.008, s6: -0.0403, pol: 0.0015}
