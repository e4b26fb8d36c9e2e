using System.Runtime.InteropServices;

namespace Mizan.Topologies;

/// <summary>Runs a plant through steps under its dispatch rule.</summary>
internal abstract class TimeLoop
{
    /// <summary>The loop compiled for a plant's rule, models and wiring, so that nothing is called or tested that need not be.</summary>
    public static TimeLoop For(Plant plant, Wiring wiring)
    {
        var type = typeof(TimeLoop<,,,,,>).MakeGenericType(
            wiring.Rule.GetType().GenericTypeArguments[0],
            plant.Stores.Models.GetType().GenericTypeArguments[0],
            wiring.Generators.Count == 0 ? typeof(NoGenerator) : plant.Generators.Models.GetType().GenericTypeArguments[0],
            wiring.Generators.Exists(generator => generator.Equipment.Count.Max > 1) ? typeof(Several) : typeof(Present),
            wiring.Converters.Count == 0 ? typeof(Absent) : typeof(Present),
            wiring.Grids.Count switch { 0 => typeof(Absent), 1 => typeof(Present), _ => typeof(Several) });
        return (TimeLoop)type.GetConstructors()[0].Invoke([plant, wiring]);
    }

    /// <summary>Whether every order since the start was finite, and every limit of a generator that it met.</summary>
    public bool HadFiniteOrders { get; protected set; }

    /// <summary>Makes the rule anew for a batch's designs.</summary>
    public abstract void Start(Batch batch);

    /// <summary>Runs the steps from <paramref name="first"/> up to <paramref name="end"/>. A warm-up need not be metered.</summary>
    public abstract void Run(int first, int end, bool metered);
}

internal sealed class TimeLoop<TRule, TStore, TGenerator, TUnits, TLink, TGrid>(Plant plant, Wiring wiring) : TimeLoop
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
        (vectors, HadFiniteOrders) = (batch.Vectors, true);
        for (int vector = 0; vector < vectors; vector++) rules[vector] = ((RuleDefinition<TRule>)wiring.Rule).Start(batch, vector);
    }

    public override void Run(int first, int end, bool metered)
    {
        if (metered && plant.Balance.WantsTally) Run<Present>(first, end, metered);
        else Run<Absent>(first, end, metered);
    }

    /// <summary>A step waits on the one before, but vectors do not wait on each other, so the processor overlaps them.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void Run<TTally>(int first, int end, bool metered)
    {
        ref var firstStore = ref stores.First;
        ref var firstStoreMeter = ref plant.Stores.Meters.First;
        ref var firstGenerator = ref generators.First;
        ref var firstGeneratorMeter = ref plant.Generators.Meters.First;
        ref var firstGridMeter = ref plant.Grids.Meters.First;
        ref var firstLink = ref plant.Converters.Links.First;
        ref var firstLedger = ref plant.Balance.Ledgers.First;
        ref var firstRule = ref rules.First;
        ref var firstScale = ref plant.Sources.Scales.First;
        nint onAc = 2 * plant.Sources.PairsOnAc, places = plant.Sources.Scales.PerVector;
        bool varies = plant.Sources.AnyVaries;
        double[] loadsKw = wiring.LoadKw, allFactors = plant.Sources.Factors;
        int count = vectors;
        Step<TStore, TGenerator, TUnits, TLink, TGrid> step = default;
        step.Plant = plant;
        step.GridStates = ref MemoryMarshal.GetArrayDataReference(plant.Grids.Now);

        for (int index = first; index < end; index++)
        {
            if (varies) plant.Sources.Prepare(index);
            if (typeof(TGrid) != typeof(Absent)) plant.Grids.Prepare(index);
            ref double factors = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(allFactors), index * places);
            Lanes loadKw = loadsKw[index], firstFactor = factors, secondFactor = Unsafe.Add(ref factors, 1);
            ref var rule = ref firstRule;
            ref var scale = ref firstScale;
            step.Vector = 0;
            step.Probe = default;
            step.Index = index;
            step.Stores = ref firstStore;
            step.StoreMeters = ref firstStoreMeter;
            step.Generators = ref firstGenerator;
            step.GeneratorMeters = ref firstGeneratorMeter;
            step.GridMeters = ref firstGridMeter;
            step.Link = ref firstLink;
            step.Ledger = ref firstLedger;
            do
            {
                Lanes acKw = loadKw, dcKw = default;
                nint place = 0;
                if (typeof(TLink) == typeof(Absent))
                {
                    // Most plants have no more than this pair, whose factors wait in registers.
                    acKw = Sources.Enter(ref scale, firstFactor, secondFactor, acKw);
                    scale = ref Unsafe.Add(ref scale, 2);
                    place = 2;
                }
                for (; place < onAc; place += 2, scale = ref Unsafe.Add(ref scale, 2))
                    acKw = Sources.Enter(ref scale, Unsafe.Add(ref factors, place), Unsafe.Add(ref factors, place + 1), acKw);
                for (; typeof(TLink) == typeof(Present) && place < places; place += 2, scale = ref Unsafe.Add(ref scale, 2))
                    dcKw = Sources.Enter(ref scale, Unsafe.Add(ref factors, place), Unsafe.Add(ref factors, place + 1), dcKw);
                step.AcKw = acKw;
                step.DcKw = dcKw;

                step.Open();
                rule.Decide(ref step);
                step.Settle(metered);
                if (typeof(TTally) == typeof(Present)) step.WriteDown(acKw - dcKw);
                rule = ref Unsafe.Add(ref rule, 1);
                step.Advance();
            }
            while (step.Vector < count);

            if ((!Lanes.Equal(step.Probe, default)).Any) HadFiniteOrders = false;
            if (typeof(TStore) == typeof(StorePort)) plant.Stores.Serve(index);
            if (typeof(TGenerator) == typeof(GeneratorPort)) plant.Generators.Serve(index);
            if (typeof(TTally) == typeof(Present)) plant.Balance.Tally(index);
        }
    }
}
