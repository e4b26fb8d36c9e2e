# Optimizers over several problems. Each function is a case of the sweep, and the comparison ranks them over all cases.
#   mizan run examples/benchmark.yaml
format: 1
name: Shifted and rotated test functions
system:
  type: test-function
  function: sphere
  dimension: 10
  shift: 40%          # with 0, the optimum is at the origin, and HHO, WOA and GWO look far better than they are
  rotate: true        # without it, each variable can be optimized by itself
minimize: value
sweep:
  system.function: [sphere, rastrigin, rosenbrock, ackley, griewank, schwefel]
optimizers: [l-shade, cma-es, de, pso, tfwo, gwo, hho, woa]
budget: { evaluations: 5000 }
runs: 10
seed: 1
