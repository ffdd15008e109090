passes: [base]
