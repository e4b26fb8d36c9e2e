# Ahmed et al. (2021), Electronics 10, 403, doi 10.3390/electronics10040403, scenario 2: the same feeder and units,
# with the expectation of the load flow over each hour's load, sun and wind. See docs/papers/ahmed-2021.md.
# Each input is stated by the paper, inferred from its tables, or assumed.
format: 1
name: Ahmed et al. 2021, probabilistic day

site:
  price: # assumed steps of 1:2:3; the mean paid, 0.248 $/kWh, is inferred from Table 5
    scale: 0.1199
    values: [1, 1, 1, 1, 1, 1, 1, 2, 2, 3, 3, 3, 3, 3, 3, 3, 3, 3, 2, 2, 2, 2, 1, 1]

system:
  type: radial-feeder
  network: data/ahmed-2021-feeder.csv # stated: the paper's Appendix A
  base_kv: 11                         # inferred: it gives Table 1's loss and voltage
  loss_price: 0.06                    # stated
  reverse_flow: credited              # inferred: eq. 2 adds up the substation's power with its sign
  limits:
    min_voltage_pu: 0.95              # stated
    max_voltage_pu: 1.05              # inferred: printed as 1.5
    max_penetration: 100%             # stated: eq. 21
  day: # With years of history under site.load and site.weather, leave out mean and std_dev: they are fitted.
    probabilistic: true
    load_kw: # assumed shape and deviation; its mean, 0.893 of the nominal 435 kW, is inferred from Table 5
      mean: [347, 335, 329, 327, 329, 341, 361, 385, 403, 412, 418, 420, 418, 412, 406, 403, 408, 423, 435, 435, 426, 406, 382, 361]
      std_dev: 30
      segments: 5                     # assumed
    irradiance_w_m2: # assumed shape and deviation; 3,515 full-load hours a year are inferred from Table 5
      mean: [0, 0, 0, 0, 0, 187, 399, 559, 686, 783, 853, 894, 908, 894, 853, 783, 686, 559, 399, 187, 0, 0, 0, 0]
      std_dev: [0, 0, 0, 0, 0, 136, 171, 174, 162, 144, 124, 108, 101, 108, 124, 144, 162, 174, 171, 136, 0, 0, 0, 0]
      segments: 5                     # assumed
    wind_m_s: # at the hub; assumed shape; 2,541 full-load hours a year are inferred from Table 5
      mean: [4.85, 4.72, 4.64, 4.61, 4.64, 4.72, 4.85, 5.01, 5.21, 5.42, 5.63, 5.83,
             6.0, 6.13, 6.21, 6.23, 6.21, 6.13, 6.0, 5.83, 5.63, 5.42, 5.21, 5.01]
      segments: 10                    # assumed
  components:
    pv: # stated: eq. 11 and Table 2
      type: pv
      bus: { min: 2, max: 12 }
      rated_kw: { min: 0, max: 435 }
      low_light_w_m2: 120
      max_output: 100%
      derating: 100%
      temperature_coefficient: 0
      om_per_kwh: 0.01
      cost: { capital: 770, life_years: 20 }
    wind: # stated: eq. 12 and Table 2, but for the three speeds
      type: wind-turbine
      bus: { min: 2, max: 12 }
      rated_kw: { min: 0, max: 435 }
      power_factor: { min: 0.65, max: 1 }
      exponent: 1
      cut_in_m_s: 3                   # assumed
      rated_m_s: 12                   # assumed
      cut_out_m_s: 25                 # assumed
      om_per_kwh: 0.01
      cost: { capital: 4000, life_years: 20 }

economics: { years: 20, discount_rate: 10% } # stated; annual_cost is then the paper's eq. 1
metrics:
  - { type: feeder-objective, cost_weight: 0.5, deviation_weight: 0.25, stability_weight: 0.25 } # stated
minimize: weighted_objective

optimizers: # stated: Table 3
  - { type: eo, population: 25 }
budget: { iterations: 100 } # stated
runs: 10                    # assumed: the paper shows one result
seed: 1

assumptions:
  - the hourly shapes of load, sun, wind and price, which the paper shows only as figures; their means are inferred from its Table 5
  - the standard deviations of load and sun, and the numbers of segments
  - turbine speeds of 3, 12 and 25 m/s, and no limit on branch currents
  - the objective's third term is the base case's stability index over the design's
