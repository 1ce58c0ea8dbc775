# A hospital washes and sterilises its trays of surgical instruments. All figures are invented.
name: Sterile supply
currency: EUR
arrivals: {rate: 90 per day, hours: daily 8-18, groupSize: 2 to 6}
attributes:
  need: {routine: 92%, same day: 8%}
teams:
  Technicians: {size: 4, hours: daily 7-23, costPerHour: 28}
  Washers: {size: 3, hours: daily 7-23}
  Autoclaves: {size: 2, hours: daily 7-23}
steps:
  - {name: Rinse, by: Technicians, takes: 4 min ± 1 min}
  - name: Wash
    by: Washers
    takes: 55 min
    batch: {execution: parallel, maxSize: 10, fixedCost: 14, interruptible: false}
  - {name: Inspect, by: Technicians, takes: 5 min ± 2 min}
  - {backTo: Rinse, share: 3%}
  - {name: Pack, by: Technicians, takes: 6 min ± 2 min}
  - name: Sterilise
    by: Autoclaves
    takes: 65 min
    batch: {execution: parallel, maxSize: 18, fixedCost: 38, teardownTime: 10 min, interruptible: false}
  - {name: Cool, wait: 30 min}
urgent: {need: same day}
policy:
  Wash: [{resourceFree: true}]
  Sterilise: [{resourceFree: true}]
requirements:
  - {within: 20 h, share: 95%}
  - {within: 6 h, share: 90%, cases: {need: same day}}
