# The study of ../results, with every key of a manifest's root.
format: 1
name: Small
site:
  load: { values: [10], scale: 1 }
system:
  type: microgrid
  dispatch: load-following
  components:
    pv:
      type: pv
      rated_kw: { min: 0, max: 20, step: 5 }
      profile: [0.5]
      cost: { capital: 1000, life_years: 10 }
    diesel:
      type: generator
      rated_kw: 20
      min_load: 0
      fuel_slope: 0.25
      fuel_intercept: 0
      fuel_price: 1
      cost: { capital: 500, life_years: 10 }
economics: { years: 10, discount_rate: 0, inflation: 0%, currency: EUR }
metrics: []
baseline: { name: Diesel alone, keep: [diesel], set: { diesel.rated_kw: 20 } }
minimize: npc
subject_to: [lpsp <= 0, capital_cost <= 25000]
constraint_handling: feasibility
pareto: { size: 10, compromise: nearest-ideal }
optimizers: [de, { type: random-search, label: luck, population: 10 }]
budget: { evaluations: 60 }
runs: 3
seed: 1
hang_seconds: 60
sensitivity: { diesel.fuel_price: [2] }
assumptions: [All figures are made up.]
