# A warehouse sends parcels by van to two depots. All figures are invented.
name: Parcel depot
currency: EUR
arrivals: {rate: 40 per day, hours: Mon-Fri 8-16}
attributes:
  depot: {north: 60%, south: 40%}
  service: {standard: 90%, express: 10%}
teams:
  Pickers: {size: 2, hours: Mon-Fri 8-17, costPerHour: 22}
  Van: {hours: Mon-Fri 8-18, costPerDay: 60}
steps:
  - {name: Pick, by: Pickers, takes: 6 min ± 2 min}
  - {name: Gift-wrap, by: Pickers, takes: 3 to 5 min, share: 10%}
  - name: Drive to depot
    by: Van
    takes: 40 min
    batch:
      execution: parallel      # a full van takes no longer than an empty one
      maxSize: 30
      fixedCost: 45
      groupBy: depot           # a trip goes to one depot
      teardownTime: 40 min     # the drive back
      interruptible: false     # nobody parks on the road at closing time
urgent: {service: express}
policy:
  Drive to depot: [{resourceFree: true}]
alternatives:
  Two departures a day: {Drive to depot: [{at: ["11:00", "16:15"]}]}
requirements:
  - {within: 10 h, share: 95%}
  - {within: 5 h, share: 90%, cases: {service: express}}
