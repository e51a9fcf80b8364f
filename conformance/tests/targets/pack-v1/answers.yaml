version: 1

# What was tested, and by whom. Both are shown in the report.
device:
operator:

# For a receiver with only a picture output: yes or no. Leave blank what was recorded or not tried.
answers:

  # Does the picture show "csa/csa-edge-key-ones", and run to the end without a disturbance?
  csa-csa-edge-key-ones: yes
