# A process in your own words. It runs as it is: change one line at a time until it is yours.
#   batchfront simulate process.yaml     shows how it does today
#   batchfront optimize process.yaml     finds better rules for when to start a batch
name: My workshop
currency: EUR

# Cases come at random within these hours. Add "groupSize: 4 to 10" if several come together.
arrivals: {rate: 30 per day, hours: Mon-Fri 8-16}

# What tells cases apart, and how often each kind comes.
attributes:
  service: {standard: 90%, express: 10%}

# People and machines. Unless you say otherwise, a team has one member, is always on duty and costs nothing.
teams:
  Fitters: {size: 2, hours: Mon-Fri 8-17, costPerHour: 30}
  Oven: {hours: Mon-Fri 8-17}

# What happens to a case, in order. A time is "45 min", "3 to 5 min" or "6 min ± 2 min".
steps:
  - {name: Coat, by: Fitters, takes: 10 min ± 3 min}
  - name: Bake
    by: Oven
    takes: 50 min
    # Only steps with "batch" are batched. A batch takes as long as its slowest item.
    batch: {maxSize: 12, fixedCost: 40, interruptible: false}
  - {wait: 20 min}                                  # a delay that needs nobody
  - {name: Inspect, by: Fitters, takes: 3 to 5 min}
  - {backTo: Coat, share: 5%}                       # rework
  - either:                                         # a choice, by "when" or by "share"
      - when: {service: express}
        steps:
          - {name: Call the customer, by: Fitters, takes: 2 min}
      - steps:                                      # the last branch takes the rest
          - {name: Pack, by: Fitters, takes: 4 min}

# These go first in a batch.
urgent: {service: express}

# When a batch starts today. Here: as soon as the oven is free, with whatever is waiting.
policy:
  Bake: [{resourceFree: true}]

# What you have promised. Take the "#" away, and the search keeps to it.
# requirements:
#   - {within: 4 days, share: 95%}
