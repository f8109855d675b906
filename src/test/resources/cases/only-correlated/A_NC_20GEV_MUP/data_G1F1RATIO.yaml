data_central: [0.04, 0.45, 0.11]
