using System.Globalization;
using System.IO.Compression;
using System.Text;
using static Mizan.Data.Tests.Sites;

namespace Mizan.Data.Tests;

public class TableTests
{
    private static readonly string[] Stamps =
        ["yyyy-MM-dd HH:mm", "s", "dd.MM.yyyy HH:mm", "M/d/yy h:mm tt", "dd/MM/yyyy|HH:mm:ss", "dd-MMM-yyyy|H:mm", "yyyyMMdd:HHmm", "index",
            ""];

    [Test]
    public void A_clean_table_in_any_form_gives_the_same_series() => Assert.Multiple(() =>
    {
        for (int seed = 0; seed < 300; seed++)
        {
            var (file, kw) = Written(new(seed));
            string shown = $"seed {seed}: {new DataFile("", file).ReadText()[..120].ReplaceLineEndings("¶")}";
            double[] read = [];
            Assert.That(() => read = Look("site: { load: data }", file, (site, _) => site.LoadKw[..kw.Length].ToArray()).Value,
                Throws.Nothing, shown);
            Assert.That(read, Is.EqualTo(kw).Within(1e-9), shown);
        }
    });

    [TestCase("a,b\n#,2", "column: lod", "no column 'lod'")]
    [TestCase("load_kw,b\n#,2", "column: lod", "did you mean 'load_kw'?")]
    [TestCase("load a,load b\n#,2", "", "set column to one of 'load a', 'load b'")]
    [TestCase("time,kw\n01/02/2024 #:00,2", "", "set date_order")]
    [TestCase("hour;kw\n#;1.234", "", "set decimal_mark")]
    [TestCase("time,kw\n2024-01-01 #:00,1,5", "", "more cells")]
    [TestCase("time,load (kVA)\n2024-01-01 #:00,2", "", "not a unit of load")]
    [TestCase("hour,kw\n#,-2", "", "cannot be right")]
    [TestCase("hour,kw\n#,2", "unit: furlong", "site.load.unit")]
    [TestCase("hour,kw\n#,2", "sheet: one", "not a workbook")]
    public void Doubt_is_refused_with_the_key_that_settles_it(string shape, string keys, string hint) =>
        Assert.That(Refusal(DayOf(shape), keys), Does.Contain(hint));

    [TestCase("time,kw\n01/02/2024 #:00,2", "date_order: day-first", 2)]
    [TestCase("hour;kw\n#;1.234", "decimal_mark: comma", 1234)]
    [TestCase("hour;kw\n#;1.234", "decimal_mark: point", 1.234)]
    [TestCase("hour,a,b\n#,2,3", "column: B", 3)]
    [TestCase("hour  a   b\n#  2.5   3.5", "column: b", 3.5)]
    [TestCase("hour,a,b\n#,2,3", "column: 2, unit: MW", 2000)]
    public void That_key_settles_it(string shape, string keys, double kw) =>
        Assert.That(Load(DayOf(shape), keys).Value[0], Is.EqualTo(kw));

    [TestCase("Meter ID,hour,kWh\n40012345,#,2.5", 2.5)]
    [TestCase("hour,Load（Ｗ）\n#,２５００", 2.5)]
    public void A_meter_s_number_and_wide_letters_need_no_key(string shape, double kw) =>
        Assert.That(Load(DayOf(shape)).Value[0], Is.EqualTo(kw));

    [TestCase("", 7.25)]
    [TestCase("separator: comma, column: 2", 25)]
    public void A_bare_comma_is_a_decimal_mark_unless_separator_says_otherwise(string keys, double kw) =>
        Assert.That(Load(string.Join('\n', Enumerable.Repeat("7,25", 24)), keys).Value[0], Is.EqualTo(kw));

    [Test]
    public void A_fault_is_placed_at_its_line_and_column() =>
        Assert.That(Refusal("Title\n\n" + DayOf("hour,kw\n#,2").Replace("\n9,2", "\n9,2x")),
            Does.StartWith("data:13:2: '2x' is not a number"));

    [Test]
    public void A_dash_under_the_header_is_a_row_of_units() =>
        Assert.That(Load(Marked(Hours(2023)).Replace("load_kw\n", "load_kw\n,-\n")).Value, Is.EqualTo(MarksOfAYear));

    [Test]
    public void A_row_for_each_day_is_unfolded()
    {
        string header = "Date," + string.Join(',', Enumerable.Range(1, 24).Select(hour => $"{hour}:00"));
        string text = Lines(header, Times(new(2023, 1, 1), 365, 1440),
            day => $"{day:yyyy-MM-dd},{string.Join(',', Times(day, 24).Select(Tell))}");
        Assert.That(Load(text).Value, Is.EqualTo(MarksOfAYear));
    }

    [TestCase("0", "zero throughout")]
    [TestCase("0.000114155", "set annual_kwh")]
    public void An_implausible_load_is_warned_of(string value, string hint) =>
        Assert.That(Load(string.Join('\n', Enumerable.Repeat(value, 8760))).Warnings, Does.Contain(hint));

    [Test]
    public void A_profile_in_watts_needs_its_unit()
    {
        Assert.That(Series(DayOf("hour,pv (W/kWp)\n#,850"), Channel.OutputPerKw).Value[0], Is.EqualTo(0.85));
        Assert.That(Studies.Refusal(() => Series(DayOf("hour,pv\n#,850"), Channel.OutputPerKw)), Does.Contain("W/kW"));
    }

    [TestCase("pv.rated_kw\n12.5", "PV.rated_kw", 12.5)]
    [TestCase("pv.rated_kw,battery.capacity_kwh\n12,500", "battery.capacity_kwh", 500)]
    [TestCase("Wind Speed [m/s];Power [kW]\n3,5;0,25\n4;1", "wind_speed", 3.5)]
    public void A_small_table_gives_its_columns_by_name(string text, string name, double first)
    {
        var table = Look("system: { table: data }", Encoding.UTF8.GetBytes(text),
            (site, probe) => probe.Table is { } input ? site.ReadTable(input) : null).Value;
        Assert.That(table?.Number(0, table.FindColumn(name)), Is.EqualTo(first));
    }

    [Test]
    public void A_workbook_of_several_sheets_needs_sheet()
    {
        byte[] book = Workbook(("Summer", 3), ("Winter", 5));
        Assert.That(Look("site: { load: { file: data, sheet: winter } }", book, (site, _) => site.LoadKw.Span[0]).Value, Is.EqualTo(5));
        Assert.That(Studies.Refusal(() => Look("site: { load: data }", book, (site, _) => site.LoadKw)),
            Does.Contain("set sheet to one of Summer, Winter"));
    }

    internal static byte[] Workbook(params (string Name, int Kw)[] sheets)
    {
        const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
        const string Office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        static string Rows(int kw) =>
            string.Concat(Enumerable.Range(1, 24).Select(row => $"<row r='{row}'><c r='A{row}'><v>{kw}</v></c></row>"));
        var numbers = Enumerable.Range(1, sheets.Length).ToList();
        var parts = numbers.ToDictionary(
            id => $"xl/worksheets/sheet{id}.xml",
            id => $"<worksheet {Main}><sheetData>{Rows(sheets[id - 1].Kw)}</sheetData></worksheet>");
        parts["xl/workbook.xml"] = $"<workbook {Main} xmlns:r='{Office}'><sheets>"
            + string.Concat(numbers.Select(id => $"<sheet name='{sheets[id - 1].Name}' sheetId='{id}' r:id='r{id}'/>"))
            + "</sheets></workbook>";
        parts["xl/_rels/workbook.xml.rels"] = "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
            + string.Concat(numbers.Select(id => $"<Relationship Id='r{id}' Type='{Office}/worksheet' Target='worksheets/sheet{id}.xml'/>"))
            + "</Relationships>";
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, xml) in parts)
            {
                using var writer = new StreamWriter(archive.CreateEntry(name).Open());
                writer.Write(xml);
            }
        }
        return bytes.ToArray();
    }

    /// <summary>A header, and its row for each hour of a day, with the hour in place of #.</summary>
    private static string DayOf(string shape) =>
        string.Join('\n',
            Enumerable.Range(0, 24).Select(hour => shape.Split('\n')[1].Replace("#", $"{hour}")).Prepend(shape.Split('\n')[0]));

    /// <summary>A week from Monday 15 January 2024, in a form drawn at random.</summary>
    private static (byte[] File, double[] Kw) Written(Random random)
    {
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
        var (step, stamp, separator, atEnd, quotesAll) = (Any(60, 30, 15, 10), Any(Stamps), Any(",", ";", "\t", "|"), Any(true, false),
            Any(true, false, false));
        var (unit, perKw) = Any(("kW", 1.0), ("W", 1000), ("MW", 0.001), ("kWh", step / 60.0));
        var (point, group) = Any((".", ""), (",", ""), (".", ","), (",", "."), (",", "\u00A0"), (".", "'"));
        var marks = new NumberFormatInfo { NumberDecimalSeparator = point, NumberGroupSeparator = group };
        double[] kw = [.. Enumerable.Range(0, 7 * 1440 / step).Select(_ => random.Next(1, 100_000) * 0.06)];
        string[] times = stamp == "" ? [] : stamp == "index" ? ["Index"] : stamp.Contains('|') ? ["Date", "TIME"] : ["Timestamp"];
        string Row(params IEnumerable<string> cells) =>
            string.Join(separator, cells.Select(cell => quotesAll || cell.Contains(separator) ? $"\"{cell}\"" : cell));

        List<string> lines = [.. Any<string[]>([], ["Meter export, Café Müller"], ["Site 12", ""])];
        lines.AddRange(Any<string[]>([Row([.. times, $"Load ({unit})"])], [Row([.. times, $"LOAD_{unit}"])],
            [Row([.. times, "demand"]), Row([.. times.Select(_ => ""), unit])]));
        for (int row = 0; row < kw.Length; row++)
        {
            var time = new DateTime(2024, 1, 15).AddMinutes((row + (atEnd ? 1 : 0)) * step);
            var when = stamp == "" ? [] : stamp == "index"
                ? [$"{row}"]
                : stamp.Split('|').Select(format => time.ToString(format, CultureInfo.InvariantCulture));
            lines.Add(Row([.. when, (kw[row] * perKw).ToString("#,0.000000", marks)]));
            if (random.Next(200) == 0) lines.Add("");
        }
        lines.AddRange(Any<string[]>([], [""], ["", "End of report"],
            [times.Length > 0 ? Row([.. times.Select(_ => "Total"), "12345"]) : ""]));
        var encoding = Any(new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1);
        return ([.. encoding.GetPreamble(), .. encoding.GetBytes(string.Join(Any("\n", "\r\n", "\r"), lines))], kw);
    }
}
