definitions:
  s1: {treatment: ADD, type: DEMO1}
  s2: {treatment: ADD, type: DEMO2}
  s3: {treatment: ADD, type: DEMO3}
  s4: {treatment: ADD, type: DEMO4}
  s5: {treatment: ADD, type: DEMO5}
  s6: {treatment: ADD, type: DEMO6}
  pol: {treatment: MULT, type: DEMOPOL}
bins:
- {s1: 0.0019, s2: 0.025, s3: -0.0186, s4: 0.0198, s5: -0.0052, s6: -0.0052, pol: 0.002}
- {s1: 0.038, s2: 0.0032, s3: -0.0009, s4: 0.0146, s5: 0.0225, s6: -0.0006, pol: 0.0225}
- {s1: 0.0118, s2: -0.0195, s3: -0.0073, s4: -0.0088, s5: -0.0266, s6: -0.0302, pol: 0.0055}
