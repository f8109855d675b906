data_central: [0.07, 0.13, 0.17]
