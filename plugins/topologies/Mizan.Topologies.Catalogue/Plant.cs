namespace Mizan.Topologies;

/// <summary>The products on offer, the totals that a choice of them comes to, and what those must reach.</summary>
internal sealed class Plant
{
    public Plant(Catalogue options, Product[] products, IModelBuilder model)
    {
        (Options, Products, HoursPerDay) = (options, products, options.Diesel?.HoursPerDay ?? 0);
        CheckOptionsAgainstProducts(model);
        (double dailyKwh, double peakKw, MonthlyLoadKwh) = ReadLoad(model);
        RequiredKwh = Total.Tidy(MonthlyLoadKwh.Sum() / options.Efficiency.Overall);
        RequiredBatteryKwh = Total.Tidy(options.Autonomy?.RequiredKwh(dailyKwh) ?? 0);
        RequiredInverterKw = Offers(Kind.Inverter) ? Total.Tidy(peakKw) : 0;

        Cost = Sum(each => new(each.LifetimeCost, options.Years * (each.Running.FuelCost + each.Running.Co2Cost + each.Running.OmCost)));
        Energy = Sum(each => new(each.MonthlyKwh.Sum(), each.Running.Kwh));
        Co2 = Sum(each => new(0, each.Running.Co2Kg));
    }

    public Catalogue Options { get; }

    public Product[] Products { get; }

    public Tunable HoursPerDay { get; }

    public IReadOnlyList<double> MonthlyLoadKwh { get; }

    /// <summary>Eq. 23: the yearly load over the overall efficiency.</summary>
    public double RequiredKwh { get; }

    public double RequiredBatteryKwh { get; }

    /// <summary>Eq. 29.</summary>
    public double RequiredInverterKw { get; }

    /// <summary>Eq. 16, over the whole project.</summary>
    public Total Cost { get; }

    public Total Energy { get; }

    public Total Co2 { get; }

    public bool Offers(Kind kind) => Array.Exists(Products, product => product.Kind == kind);

    public Total Sum(Func<Product, Share> shareOf) => new(Products, HoursPerDay, shareOf);

    public Total SizeOf(Kind kind) => Sum(product => new(product.Kind == kind ? product.Size : 0));

    private (double DailyKwh, double PeakKw, double[] MonthlyKwh) ReadLoad(IModelBuilder model)
    {
        bool onSite = model.Site.Has(Channel.Load);
        if (Options.Load is { } load)
        {
            if (onSite) model.Note("system.load is used in place of site.load.");
            double yearlyKwh = load.DailyKwh * load.DaysPerYear;
            return (load.DailyKwh, load.PeakKw, Months.Each(month => yearlyKwh * Months.Days(month) / Months.DaysAYear));
        }
        if (!onSite) throw new InputException("there is no load; give site.load, or load here, such as { daily_kwh: 100, peak_kw: 10 }");
        double[] monthlyKwh = Months.Each(month => Months.Slice(model.Site.LoadKw, month).Sum() * model.Site.Time.StepHours);
        return (monthlyKwh.Sum() / Months.DaysAYear, model.Site.LoadKw.ToArray().Max(), monthlyKwh);
    }

    private void CheckOptionsAgainstProducts(IModelBuilder model)
    {
        if (Offers(Kind.Battery) && Options.Autonomy is null)
            throw new InputException("the catalogue lists batteries; add autonomy, the days of load that they must hold");
        if (!Offers(Kind.Battery) && Options.Autonomy?.Days > 0)
            throw new InputException(Options, nameof(Options.Autonomy), "the catalogue lists no battery; add one, or remove this");
        (string Key, bool IsGiven, bool IsUsed, string Needs)[] dependent =
        [
            ("diesel", Options.Diesel is not null, Offers(Kind.Generator), "generator"),
            ("weibull_shape", Options.WeibullShape is not null, Offers(Kind.Wind), "turbine"),
            ("shear_exponent", Options.ShearExponent != Catalogue.UsualShear, Offers(Kind.Wind), "turbine"),
            ("dc_voltage_v", Options.DcVoltageV is not null, Offers(Kind.Battery) || Offers(Kind.Controller), "battery or controller"),
        ];
        foreach (var option in dependent.Where(option => option.IsGiven && !option.IsUsed))
            model.Warn($"system.{option.Key} has no effect: the catalogue lists no {option.Needs}.");
        if (!Offers(Kind.Inverter)) model.Note("The catalogue lists no inverter, so none is sized or paid for.");
        if (!Offers(Kind.Controller) && Offers(Kind.Pv)) model.Note("The catalogue lists no controller, so none is sized or paid for.");
        if (Options.Diesel?.Co2FuelRateFactor is not null)
            model.Warn("co2_kg is litres an hour times kWh times a factor, which is not a physical mass; co2_kg_per_l gives that.");
    }
}
