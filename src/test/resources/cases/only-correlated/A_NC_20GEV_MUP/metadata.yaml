# Invented numbers.
setname: A_NC_20GEV_MUP
nnpdf_metadata: {experiment: DEMO}
implemented_observables:
- observable_name: G1F1RATIO
  process_type: DIS_POL
  kinematics: {file: kinematics_G1F1RATIO.yaml}
  data_central: data_G1F1RATIO.yaml
  data_uncertainties: [uncertainties_G1F1RATIO.yaml]
