using System.Runtime.InteropServices;

namespace Mizan.Topologies;

/// <summary>Runs a plant through steps under its dispatch rule.</summary>
internal abstract class TimeLoop
{
    /// <summary>The loop compiled for a plant's rule, models and wiring, so that nothing is called or tested that need not be.</summary>
    public static TimeLoop For(Plant plant, Wiring wiring)
    {
        var type = typeof(TimeLoop<,,,,>).MakeGenericType(
            wiring.Rule.GetType().GenericTypeArguments[0],
            plant.Stores.Models.GetType().GenericTypeArguments[0],
            wiring.Generators.Count == 0 ? typeof(NoGenerator) : plant.Generators.Models.GetType().GenericTypeArguments[0],
            wiring.Converters.Count == 0 ? typeof(Absent) : typeof(Present),
            wiring.Grids.Count switch { 0 => typeof(Absent), 1 => typeof(Present), _ => typeof(Several) });
        return (TimeLoop)type.GetConstructors()[0].Invoke([plant, wiring]);
    }

    /// <summary>Makes the rule anew for a batch's designs.</summary>
    public abstract void Start(Batch batch);

    /// <summary>Runs the steps from <paramref name="first"/> up to <paramref name="end"/>. A warm-up need not be metered.</summary>
    public abstract void Run(int first, int end, bool metered);
}

internal sealed class TimeLoop<TRule, TStore, TGenerator, TLink, TGrid>(Plant plant, Wiring wiring) : TimeLoop
    where TRule : struct, IDispatchRule
    where TStore : struct, IStoreModel
    where TGenerator : struct, IGeneratorModel
{
    private readonly Aligned<TRule> rules = new();
    private readonly Aligned<TStore> stores = (Aligned<TStore>)plant.Stores.Models;
    private readonly Aligned<TGenerator> generators = plant.Generators.Models as Aligned<TGenerator> ?? new(0);
    private int vectors;

    public override void Start(Batch batch)
    {
        vectors = batch.Vectors;
        for (int vector = 0; vector < vectors; vector++) rules[vector] = ((RuleDefinition<TRule>)wiring.Rule).Start(batch, vector);
    }

    [MethodImpl(AggressiveOptimization)]
    public override void Run(int first, int end, bool metered)
    {
        bool tallies = metered && plant.Balance.WantsTally, varies = plant.Sources.AnyVaries;
        for (int index = first; index < end; index++)
        {
            if (varies) plant.Sources.Prepare(index);
            if (typeof(TGrid) != typeof(Absent)) plant.Grids.Prepare(index);
            Dispatch(index, tallies);
            if (typeof(TStore) == typeof(StorePort)) plant.Stores.Serve(index);
            if (typeof(TGenerator) == typeof(GeneratorPort)) plant.Generators.Serve(index);
            if (typeof(TGrid) != typeof(Absent) && metered) plant.Grids.Bill();
            if (tallies) plant.Balance.Tally(index);
        }
    }

    /// <summary>One step of every vector. A step waits on the one before, but vectors do not, so the processor overlaps them.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void Dispatch(int index, bool tallies)
    {
        var step = new Step<TStore, TGenerator, TLink, TGrid> { Plant = plant, Index = index };
        step.Stores = ref stores.First;
        step.StoreMeters = ref plant.Stores.Meters.First;
        step.Generators = ref generators.First;
        step.GeneratorMeters = ref plant.Generators.Meters.First;
        step.GridMeters = ref plant.Grids.Meters.First;
        step.GridStates = ref MemoryMarshal.GetArrayDataReference(plant.Grids.Now);
        step.Link = ref plant.Converters.Links.First;
        step.Ledger = ref plant.Balance.Ledgers.First;
        ref var rule = ref rules.First;
        ref var scale = ref plant.Sources.Scales.First;
        nint sources = plant.Sources.Scales.PerVector, onAc = plant.Sources.OnAc;
        ref double factors = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(plant.Sources.Factors), index * sources);
        Lanes loadKw = wiring.LoadKw[index];

        for (int count = vectors; step.Vector < count; step.Vector++)
        {
            Lanes acKw = loadKw, dcKw = default;
            nint source = 0;
            for (; source < onAc; source++, scale = ref Unsafe.Add(ref scale, 1)) acKw -= scale * Unsafe.Add(ref factors, source);
            if (typeof(TLink) == typeof(Present))
                for (; source < sources; source++, scale = ref Unsafe.Add(ref scale, 1)) dcKw += scale * Unsafe.Add(ref factors, source);
            step.AcKw = acKw;
            step.DcKw = dcKw;

            step.Open();
            rule.Decide(ref step);
            step.Settle();
            if (tallies)
            {
                step.Ledger.NetLoadKw = acKw - dcKw;
                step.Ledger.AcKw = step.AcKw;
                step.Ledger.DcKw = step.DcKw;
            }

            rule = ref Unsafe.Add(ref rule, 1);
            step.Stores = ref Unsafe.Add(ref step.Stores, step.StoreCount);
            step.StoreMeters = ref Unsafe.Add(ref step.StoreMeters, step.StoreCount);
            step.Generators = ref Unsafe.Add(ref step.Generators, step.GeneratorCount);
            step.GeneratorMeters = ref Unsafe.Add(ref step.GeneratorMeters, step.GeneratorCount);
            step.GridMeters = ref Unsafe.Add(ref step.GridMeters, step.GridCount);
            step.Link = ref Unsafe.Add(ref step.Link, 1);
            step.Ledger = ref Unsafe.Add(ref step.Ledger, 1);
        }
    }
}
