namespace Mizan.Feeder.Tests;

public class NetworkTests
{
    private const string Named = "sub,mill,2,1,100,50\nmill,farm,3,1,80,20\nsub,town,1,1,200,90";
    private const string Gaps = "10,20,2,1,100,50\n20,35,3,1,80,20\n10,90,1,1,200,90";
    private static readonly Line[] Lines = [new(1, 2, 1, 100, 50), new(2, 3, 1, 80, 20), new(1, 1, 1, 200, 90)];

    [TestCase("a,b,1,1,1,1\nb,c,1,1,1,1\nc,a,1,1,1,1", "network.csv:4:", "loop through buses a, b, c")]
    [TestCase("a,b,1,1,1,1\nb,c,1,1,1,1\nc,b,2,2,0,0", "network.csv:4:", "from c to b is a duplicate")]
    [TestCase("1,2,1,1,1,1\n7,8,1,1,1,1\n8,9,1,1,1,1", "network.csv:3:", "buses 7, 8, 9 are an island")]
    [TestCase("x,y,1,1,1,1\ns,a,1,1,1,1\na,b,1,1,1,1", "network.csv:2:", "buses x, y are an island")]
    [TestCase("1,2,1,1,1,1\n2,2,1,1,1,1", "network.csv:3:", "joins a bus to itself")]
    [TestCase("1,2,1,1,1,1\n3,2,1,1,1,1", "source_bus", "buses 1, 3")]
    [TestCase("1,2,1,1,1,1\n2,3,-1,1,1,1", "network.csv:3:", "r_ohm must be at least 0")]
    [TestCase("1,2,1,1,1,1\n2,3,1,,1,1", "network.csv:3:", "x_ohm is empty")]
    [TestCase("1,2,1,1,1,1\n2,,1,1,1,1", "network.csv:3:", "to is empty")]
    [TestCase("1,2,1,1,1,1\n2,3,1,1,lots,1", "network.csv:3:", "lots")]
    [TestCase("1,2,1,1,1,1\n2,3,1,1,NaN,1", "network.csv:3:", "p_kw is 'NaN'")]
    public void A_broken_network_is_refused_by_place_and_name(string rows, string place, string cause) =>
        Assert.That(Studies.Refusal(() => Feeders.From(Feeders.Table([rows]))), Does.Contain(place).And.Contain(cause));

    [TestCase("from,to,r_ohm,p_kw,q_kvar\n1,2,1,1,1", "no column x_ohm")]
    [TestCase("from,to,R (pu),X (pu),p_kw,q_kvar\n1,2,1,1,1,1", "no column r_ohm or x_ohm")]
    [TestCase("from,to,r_ohm,x_ohm,P (MW),Q (Mvar)\n1,2,1,1,1,1", "no column p_kw or q_kvar")]
    [TestCase($"{Feeders.Header},base_kv\n1,2,1,1,1,1,12.66", "12.66 here and 11 in system.base_kv")]
    [TestCase($"{Feeders.Header},status\n1,2,1,1,1,1,ajar", "'ajar' is not a status")]
    [TestCase($"{Feeders.Header},status\n1,2,1,1,1,1,1\n2,3,1,1,5,1,0", "open but has a load")]
    public void A_broken_table_is_refused(string table, string cause) =>
        Assert.That(Studies.Refusal(() => Feeders.From(table)), Does.Contain(cause));

    [Test]
    public void The_voltage_must_be_given() =>
        Assert.That(Studies.Refusal(() => Feeders.Twelve("system.base_kv=null")), Does.Contain("line-to-line voltage is missing"));

    [TestCase($"{Feeders.Header},status\n1,2,2,1,100,50,closed\n2,3,3,1,80,20,1\n3,4,9,9,0,0,open\n1,4,1,1,200,90,")]
    [TestCase($"{Feeders.Header}\n1.0,2.0,2,1,100,50\n02,3,3,1,80,20\n1,4,1,1,200,90")]
    [TestCase("From bus;To bus;R (ohm);X (ohm);P (kW);Q (kvar)\r\n1;2;2,0;1;100;50\r\n2;3;3,0;1;80;20\r\n1;4;1;1;200;90\r\n")]
    public void Tables_as_people_write_them_are_read(string table)
    {
        var study = Feeders.From(table);
        Assert.That(study.MetricsAt()["loss_kw"], Is.EqualTo(new PhasorFlow(Lines).LossKw).Within(1e-9));
        Assert.That(study.Warnings, Is.Empty);
    }

    [TestCase("r_ohm (pu),x_ohm,p_kw,q_kvar", "pu")]
    [TestCase("r_ohm,x_ohm [ohm/km],p_kw,q_kvar", "ohm/km")]
    [TestCase("r_ohm,x_ohm,p_kw (MW),q_kvar", "MW")]
    public void A_heading_that_says_another_unit_is_refused(string columns, string unit) =>
        Assert.That(Studies.Refusal(() => Feeders.From($"from,to,{columns}\n1,2,1,1,1,1")), Does.Contain($"the heading says {unit},"));

    [Test]
    public void A_heading_may_give_its_own_unit() => Assert.That(
        Feeders.From("From,To,R (ohm),X [Ohms],PL (kW),Q (kVAr),Max current (A)\n1,2,12.1,0,900,0,100").MetricsAt()["max_loading"],
        Is.EqualTo(1000 / Math.Sqrt(3) / 11 / 100).Within(1e-9));

    [Test]
    public void A_misspelt_column_is_not_dropped_in_silence() =>
        Assert.That(Feeders.From($"{Feeders.Header},max_amp\n1,2,1,1,1,1,40").Warnings, Has.Some.Contains("'max_amp' is not used"));

    [Test]
    public void The_source_can_be_any_bus()
    {
        // Fed from the mill, whose own load then crosses no branch.
        Line[] fromMill = [new(1, 3, 1, 80, 20), new(1, 2, 1, 0, 0), new(3, 1, 1, 200, 90)];
        var metrics = Feeders.From(Feeders.Table([Named]), "system.source_bus=mill").MetricsAt();
        Assert.That(metrics["loss_kw"], Is.EqualTo(new PhasorFlow(fromMill).LossKw).Within(1e-9));
        Assert.That(metrics["imported_kwh"] / 8760, Is.EqualTo(380 + metrics["loss_kw"]).Within(1e-9));
    }

    [TestCase(Named, "[town, farm]", 2, "farm", 3)]
    [TestCase(Named, "any", 3, "town", 4)]
    [TestCase(Gaps, "{ min: 20, max: 90 }", 35, "35", 3)]
    [TestCase(Gaps, "[90, 20]", 90, "90", 4)]
    [TestCase(Gaps, "any", 20, "20", 2)]
    public void The_chosen_bus_is_used_and_shown(string rows, string choice, double value, string shown, int oracleBus)
    {
        var study = Feeders.From(Feeders.Table([rows]), Feeders.Unit($"bus: {choice}, rated_kw: 70"));
        Assert.That(study.MetricsAt(("dg.bus", value))["loss_kw"],
            Is.EqualTo(new PhasorFlow(Lines, 1, 1, (oracleBus, 70)).LossKw).Within(1e-9));
        var placement = study.DetailsAt(("dg.bus", value)).Tables.Single(table => table.Id == "placement");
        Assert.That((placement.IsHeadline, placement.Rows[0][1].Text), Is.EqualTo((true, shown)));
    }

    [Test]
    public void A_search_names_only_buses_that_exist()
    {
        var study = Feeders.From(Feeders.Table([Gaps]), Feeders.Unit("bus: any, rated_kw: 70"));
        Assert.That(new[] { -5, 20, 27.4, 27.5, 62, 63, 200 }.Select(study.Variables[0].Snap), Is.EqualTo([20, 20, 20, 35, 35, 90, 90]));
        Assert.That(Studies.Refusal(() => study.MetricsAt(("dg.bus", 33))), Does.Contain("nearest choice is 35"));
        Assert.That(Feeders.WithUnit("bus: { min: 2, max: 12, step: 4 }, rated_kw: 1").Variables[0].Choices, Is.EqualTo([2, 6, 10]));
    }

    [TestCase("bus: 13, rated_kw: 1", "no bus '13'")]
    [TestCase("bus: [2, nowhere], rated_kw: 1", "no bus 'nowhere'")]
    [TestCase("bus: { min: 2, max: 33 }, rated_kw: 1", "no bus '33'")]
    [TestCase("bus: { min: 9, max: 3 }, rated_kw: 1", "above max")]
    [TestCase("bus: { min: 2 }, rated_kw: 1", "both min and max")]
    [TestCase("bus: [], rated_kw: 1", "give one bus")]
    [TestCase("rated_kw: 1", "'bus' is missing")]
    [TestCase("bus: 2, rated_kw: -5", "at least 0")]
    [TestCase("bus: 2, rated_kw: 1, power_factor: 0", "at least 0.01")]
    public void A_unit_that_cannot_stand_is_refused(string keys, string cause) =>
        Assert.That(Studies.Refusal(() => Feeders.WithUnit(keys)), Does.Contain(cause));
}
