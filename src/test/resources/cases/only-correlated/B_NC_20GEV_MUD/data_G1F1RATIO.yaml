data_central: [-0.01, 0.03]
