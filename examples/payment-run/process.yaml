# A back office approves and pays its suppliers' invoices. All figures are invented.
name: Payment run
currency: EUR
arrivals: {rate: 150 per week, hours: Mon-Fri 8-16}
teams:
  Clerks: {size: 2, hours: Mon-Fri 8-17, costPerHour: 35}
  Controller: {hours: Mon-Fri 9-16, costPerHour: 70}
steps:
  - {name: Check, by: Clerks, takes: 9 min ± 4 min}
  - {name: Ask the supplier, wait: 1 to 3 days, share: 8%}
  - name: Pay
    by: Controller
    takes: 1 min
    batch: {execution: sequential, setupTime: 40 min, fixedCost: 25, maxSize: 200}
policy:
  Pay: [{at: ["10:00"], days: [MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY]}]
requirements:
  - {within: 7 days, share: 95%}
