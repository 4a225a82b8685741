using RcDynamo.Methods;
using static RcDynamo.Reports.Tests.Examples;

namespace RcDynamo.Reports.Tests;

public class BrowserTests
{
    [Test]
    public void The_summary_sorts_and_filters()
    {
        CheckResult Check(string name, double n, double mx, string combination) =>
            Method.Sp63.Check(Column22 with { Name = name, LegsX = name.Length }, new(n, mx) { Name = combination });
        var page = Page(
            Language.Ukrainian,
            Check("C10", 90, 40, "Wind"),
            Check("C2", 10_000, 5, "Snow"),
            Check("C1", 700, -250, "Wind"),
            Check("C3", -50, 100, "Crane"));
        var seen = Browser.Run<string[]>(page, """
            const seen = [];
            const look = () => seen.push([...document.querySelectorAll("#summary tbody th")].filter(cell => cell.checkVisibility()).map(cell => cell.textContent).join(" "));
            const sort = column => { document.querySelectorAll("#summary button")[column].click(); look(); };
            const set = (selector, value) => {
              const field = document.querySelector("#filters " + selector);
              field.value = value;
              field.dispatchEvent(new Event("input", { bubbles: true }));
              look();
            };
            look();
            sort(0); sort(0); sort(6); sort(7); sort(4); sort(3);
            set("input", "wIND"); set("input", "wind c10"); set("input", "");
            set("[name=status]", "fails");
            seen.push(document.querySelectorAll(".sheet:not([hidden])").length + " sheet; " + document.getElementById("shown").innerText.match(/\d+/g).join(" of "));
            seen.push(document.querySelector("tr[data-status=fails]").nextElementSibling.className);
            set("[name=status]", ""); set("[name=case]", "1"); set("[name=detailing]", "met");
            return seen;
            """);
        Assert.That(seen, Is.EqualTo(new[]
        {
            "C2 C1 C3 C10",
            "C1 C2 C3 C10", "C10 C3 C2 C1", "C2 C1 C10 C3", "C3 C10 C2 C1", "C2 C1 C10 C3", "C2 C1 C3 C10",
            "C1 C10", "C10", "C2 C1 C3 C10",
            "C2", "1 sheet; 1 of 4", "remark",
            "C2 C1 C3 C10", "C1 C10", "",
        }));
    }

    // The widest case: Russian, several methods, shear and long names.
    [Test]
    public void In_print_nothing_passes_the_margin_and_a_sheet_takes_about_two_pages()
    {
        var named = Method.Sp63.Check(Column22 with { Name = "Storey 12/C-104" }, Load22 with { Name = "1.2D+1.0L+0.5Lr+1.0Wx" });
        var page = Page(Language.Russian, [named, Method.Sp63.Check(Column22, new(100)), .. Special]);
        var faults = Browser.Run<string[]>(page, """
            for (const rule of document.styleSheets[0].cssRules) {
              if (rule.media) rule.media.mediaText = rule.media.mediaText === "print" ? "all" : "not all";
            }
            document.documentElement.style.width = "180mm";
            const margin = document.body.getBoundingClientRect().right, page = margin * 269 / 180;
            const faults = [...document.querySelectorAll("th, td, p, svg")]
              .filter(part => part.getBoundingClientRect().left + Math.max(part.scrollWidth, part.clientWidth) > margin + 2)
              .map(part => part.textContent.slice(0, 40) + " is cut off");
            for (const sheet of document.querySelectorAll(".sheet")) {
              if (sheet.offsetHeight > 3 * page) faults.push(sheet.id + " takes " + sheet.offsetHeight / page + " pages");
            }
            for (const name of document.querySelectorAll("#summary tbody th a")) {
              if (name.getClientRects().length > 1) faults.push(name.textContent + " is broken");
            }
            return faults;
            """);
        Assert.That(faults, Is.Empty);
    }

    [Test]
    public void Users_text_stays_text()
    {
        const string Name = "</title></td><marquee id='x'>\"&amp;{0}<script>throw 1</script>";
        var result = Method.Sp63.Check(Column22, Load22 with { Name = Name });
        var input = new ReportInput([new(Name, Method.Sp63, result) { Station = Name, Error = Name }])
        {
            Title = Name,
            Warnings = [Name],
            UncheckedRows = 1,
            Unchecked = [new(Name, 1)],
            Understood = [new("Forces", "{0}", [Name])],
        };
        var seen = Browser.Run<string[]>(Report.Html(input, Language.English), """
            const places = [".project", "#summary tbody th", "#warnings li", "#understood td", ".loads b"];
            return [String(document.querySelectorAll("marquee").length), ...places.map(place => document.querySelector(place).textContent)];
            """);
        Assert.That(seen, Is.EqualTo(Enumerable.Repeat(Name, 5).Prepend("0")));
    }

    [Test]
    public void No_label_is_cut_off_or_covers_another_in_any_language()
    {
        var drawings = Language.All.Append(Language.English.InUsUnits()).SelectMany((language, turn) =>
            Results.Where((_, i) => i % 28 == 7 * turn).Concat(Special.Where((_, i) => i % 2 == turn % 2))
                .SelectMany(result => Drawings.Of(result, [], language)));
        var warned = EccentricitySweep.Run(Method.Simplified.For(Square with { Length = 14_000 }), 0, 500);
        var body = string.Concat(drawings.Select(each => each.Svg).Concat(Language.All.Select(say => Drawings.Sweep(warned, say))));
        var faults = Browser.Run<string[]>($"<!DOCTYPE html><html><head><meta charset=\"utf-8\"></head><body>{body}</body></html>", """
            const faults = [];
            for (const svg of document.querySelectorAll("svg")) {
              const ground = svg.getBoundingClientRect();
              const labels = [...svg.querySelectorAll("text")].map(text => ({ text: text.textContent, box: text.getBoundingClientRect(), turn: text.getCTM() }));
              const square = labels.filter(label => Math.abs(label.turn.a * label.turn.b) < 0.01);
              const say = fault => faults.push(svg.querySelector("title").textContent + ": " + fault);
              for (const { text, box } of labels) {
                if (box.left < ground.left || box.right > ground.right || box.top < ground.top || box.bottom > ground.bottom) say(text + " is cut off");
              }
              square.forEach((a, i) => square.slice(0, i).forEach(b => {
                const across = Math.min(a.box.right, b.box.right) - Math.max(a.box.left, b.box.left);
                const down = Math.min(a.box.bottom, b.box.bottom) - Math.max(a.box.top, b.box.top);
                if (across > 3 && down > 3) say(a.text + " covers " + b.text);
              }));
            }
            return faults;
            """);
        Assert.That(faults, Is.Empty);
    }
}
