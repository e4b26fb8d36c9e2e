# Ranks hill-climb against built-in optimizers, all with the same number of evaluations.
# mizan run study.yaml --plugins FOLDER_OF_THE_DLL
format: 1
name: hill-climb on shifted Ackley
system: { type: test-function, function: ackley, dimension: 10, shift: 0.4 }
minimize: value
optimizers:
  - hill-climb
  - { type: hill-climb, label: short steps, step: 0.02 }
  - de
  - tfwo
  - random-search
budget: { evaluations: 5000 }
runs: 30
