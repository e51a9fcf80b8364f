version: 1
report-number: SAMPLE-1
lab: Example test lab
customer: Example manufacturer
item: The reference descrambler of scramcheck
operator: Bench 1
remarks: This is a sample. No device was tested.
