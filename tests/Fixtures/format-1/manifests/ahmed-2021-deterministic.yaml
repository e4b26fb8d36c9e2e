# Ahmed et al. (2021), Electronics 10, 403, doi 10.3390/electronics10040403, scenario 1: where to put one PV unit and
# one turbine on a 12-bus feeder, and how large, with a load flow in each hour of one day. See docs/papers/ahmed-2021.md.
# Each input is stated by the paper, inferred from its tables, or assumed.
format: 1
name: Ahmed et al. 2021, deterministic day

site:
  load: # assumed shape; its mean, 0.829 of the nominal 435 kW, is inferred from Table 4
    scale: 435
    values: [0.677, 0.634, 0.612, 0.601, 0.612, 0.655, 0.731, 0.817, 0.882, 0.914, 0.935, 0.946,
             0.935, 0.914, 0.892, 0.882, 0.903, 0.957, 1, 1, 0.968, 0.892, 0.806, 0.731]
  price: # assumed steps of 1:2:3; the mean paid, 0.258 $/kWh, is inferred from Table 4
    scale: 0.1222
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
  day:
    irradiance_w_m2: # assumed shape; 3,478 full-load hours a year are inferred from Table 4
      [0, 0, 0, 0, 0, 185, 395, 553, 678, 775, 844, 885, 899, 885, 844, 775, 678, 553, 395, 185, 0, 0, 0, 0]
    wind_m_s: # at the hub; assumed shape; 4,861 full-load hours a year are inferred from Table 4
      [7.1, 7, 6.8, 6.8, 6.8, 7, 7.1, 7.4, 7.7, 8, 8.3, 8.6, 8.8, 9, 9.2, 9.2, 9.2, 9, 8.8, 8.6, 8.3, 8, 7.7, 7.4]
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
  - { type: woa, population: 25 }
  - { type: sca, population: 25 }
budget: { iterations: 100 } # stated
runs: 30                    # assumed: the paper shows one result for each
seed: 1

assumptions:
  - the hourly shapes of load, sun, wind and price, which the paper shows only as figures; their means are inferred from its Table 4
  - turbine speeds of 3, 12 and 25 m/s, and no limit on branch currents
  - the objective's third term is the base case's stability index over the design's
