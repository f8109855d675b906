definitions:
  s1: {treatment: ADD, type: CORR}
  s2: {treatment: ADD, type: CORR}
  s3: {treatment: ADD, type: CORR}
bins:
- {s1: -0.0101, s2: -0.0439, s3: -0.0284}
- {s1: 0.022, s2: -0.044, s3: 0.016}
- {s1: 0.0066, s2: -0.0062, s3: 0.0092}
