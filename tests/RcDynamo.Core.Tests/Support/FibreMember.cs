using MathNet.Numerics.LinearAlgebra;

namespace RcDynamo.Tests;

/// <summary>
/// A slow second opinion on the member analysis that shares no code with it: a mesh of fibres, central differences on even
/// steps, slopes by differences, and a load that grows in small steps for as long as a stable equilibrium is found.
/// Only the section check, which has tests of its own, comes from the product.
/// </summary>
internal sealed class FibreMember
{
    private const int Links = 40;
    private const int Cells = 36;
    private const int Inner = Links - 1;

    private readonly RandomMember member;
    private readonly MemberLoad load;
    private readonly List<Fibre> fibres = [];

    // The deflection at each inner point from a unit curvature at each, on a member of unit length.
    private readonly Matrix<double> influence =
        Matrix<double>.Build.Dense(Inner, Inner, (i, j) => i == j ? 2 : Math.Abs(i - j) == 1 ? -1 : 0).Inverse() / (Links * Links);

    /// <param name="member">The section, laws and lengths.</param>
    /// <param name="load">With its imperfection already in the end moments.</param>
    public FibreMember(RandomMember member, MemberLoad load)
    {
        this.member = member;
        this.load = load;
        var laws = FibreLaws.Of(member.Method, member.Analysis, member.Options);
        var materials = member.Analysis.Materials;
        var peak = MemberLaws.PeakStrain(member.Method, member.Analysis);
        var k = 1.05 * materials.ConcreteModulus / 1.2 * peak / materials.ConcreteStrength;
        double Eurocode(double t) => t <= 0 ? 0 : materials.ConcreteStrength * ((k * t) - (t * t)) / (1 + ((k - 2) * t));
        double Rising(double strain) => member.Method == Method.Ec2 ? Eurocode(strain / peak) : laws.Concrete(strain);
        double Concrete(double strain) => Rising(Math.Min(strain / (1 + load.Creep), peak));

        Mesh(member.Section, Concrete);
        foreach (var bar in member.Section.Bars)
        {
            fibres.Add(new(bar.X, bar.Y, bar.Area, laws.Steel));
            fibres.Add(new(bar.X, bar.Y, member.Options.BarsDisplaceConcrete ? -bar.Area : 0, Concrete));
        }
    }

    /// <summary>λ at the first limit, to 0.02 %. The scale only sets the first steps.</summary>
    public double Limit(double scale)
    {
        var planes = Vector<double>.Build.Dense(3 * Inner, i => i % 3 == 0 ? 1e-7 : 0);
        var factor = 0.0;
        for (var step = scale / 12.3; step > 2e-4 * factor && step > 1e-6 * scale;)
        {
            if (Solve(factor + step, planes) is { } next && Holds(factor + step, next))
            {
                planes = next;
                factor += step;
            }
            else
            {
                step /= 2;
            }
        }

        return factor;
    }

    /// <summary>Keeps the part of a polygon where a linear measure is not negative.</summary>
    private static List<Point> Clip(List<Point> ring, Func<Point, double> measure)
    {
        var kept = new List<Point>();
        for (var i = 0; i < ring.Count; i++)
        {
            var (a, b) = (ring[i], ring[(i + 1) % ring.Count]);
            if (measure(a) >= 0)
            {
                kept.Add(a);
            }

            if (measure(a) >= 0 != measure(b) >= 0)
            {
                var t = measure(a) / (measure(a) - measure(b));
                kept.Add(new(a.X + (t * (b.X - a.X)), a.Y + (t * (b.Y - a.Y))));
            }
        }

        return kept;
    }

    private void Mesh(Section section, Func<double, double> law)
    {
        // A circle's 72 sides are widened to enclose its true area.
        var widening = section.Shape is Shape.Circle or Shape.Ring ? Math.Sqrt(2 * Math.PI / 72 / Math.Sin(2 * Math.PI / 72)) : 1;
        var rings = section.Holes.Prepend(section.Outline)
            .Select(ring => ring.Select(p => new Point(p.X * widening, p.Y * widening)).ToList()).ToList();
        var width = section.Width * widening / Cells;
        var depth = section.Depth * widening / Cells;
        for (var cell = 0; cell < Cells * Cells; cell++)
        {
            var left = rings[0].Min(p => p.X) + (width * (cell % Cells));
            var foot = rings[0].Min(p => p.Y) + (depth * (cell / Cells));
            double twiceArea = 0, x = 0, y = 0;
            foreach (var ring in rings)
            {
                var strip = Clip(Clip(ring, p => p.X - left), p => left + width - p.X);
                var part = Clip(Clip(strip, p => p.Y - foot), p => foot + depth - p.Y);
                for (var i = 0; i < part.Count; i++)
                {
                    var (a, b) = (part[i], part[(i + 1) % part.Count]);
                    var cross = (a.X * b.Y) - (a.Y * b.X);
                    twiceArea += cross;
                    x += (a.X + b.X) * cross;
                    y += (a.Y + b.Y) * cross;
                }
            }

            if (twiceArea > 1e-4 * width * depth)
            {
                fibres.Add(new(x / (3 * twiceArea), y / (3 * twiceArea), twiceArea / 2, law));
            }
        }
    }

    /// <summary>Newton's method at a fixed load, in N and mm. Each point has its axial strain, then κx and κy.</summary>
    private Vector<double>? Solve(double factor, Vector<double> start)
    {
        var planes = start.Clone();
        for (var round = 0; round < 25; round++)
        {
            var stiffness = Matrix<double>.Build.Dense(3 * Inner, 3 * Inner);
            var residual = Vector<double>.Build.Dense(3 * Inner);
            for (var i = 0; i < Inner; i++)
            {
                var forces = ForcesAt(i + 1, planes).Times(factor);
                residual.SetSubVector(3 * i, 3, Vector<double>.Build.Dense([1e3 * forces.N, 1e6 * forces.Mx, 1e6 * forces.My]));
                AddSection(3 * i, planes, stiffness, residual);
                for (var j = 0; j < Inner; j++)
                {
                    stiffness[(3 * i) + 1, (3 * j) + 1] -= 1e3 * forces.N * member.LengthX * member.LengthX * influence[i, j];
                    stiffness[(3 * i) + 2, (3 * j) + 2] -= 1e3 * forces.N * member.LengthY * member.LengthY * influence[i, j];
                }
            }

            Vector<double> change;
            try
            {
                change = stiffness.Cholesky().Solve(residual);
            }
            catch (ArgumentException)
            {
                // Not positive definite.
                return null;
            }

            planes += change;
            if (Strain(change) < 1e-6 * Strain(planes))
            {
                return planes;
            }
        }

        return null;
    }

    private double Strain(Vector<double> planes) =>
        planes.Select((value, i) => Math.Abs(value) * (i % 3 == 0 ? 1 : i % 3 == 1 ? member.Section.Depth : member.Section.Width)).Max();

    private void AddSection(int first, Vector<double> planes, Matrix<double> stiffness, Vector<double> residual)
    {
        const double Nudge = 1e-9;
        var axial = planes[first];
        var curvatureX = planes[first + 1];
        var curvatureY = planes[first + 2];
        var forces = new double[3];
        var tangent = new double[9];
        var levers = new double[] { 1, 0, 0 };
        foreach (var fibre in fibres)
        {
            var strain = axial + (curvatureX * fibre.Y) + (curvatureY * fibre.X);
            var stress = fibre.Law(strain);
            var slope = (fibre.Law(strain + Nudge) - stress) / Nudge;
            levers[1] = fibre.Y;
            levers[2] = fibre.X;
            for (var a = 0; a < 3 && (stress != 0 || slope != 0); a++)
            {
                forces[a] += fibre.Area * stress * levers[a];
                for (var b = 0; b < 3; b++)
                {
                    tangent[(3 * a) + b] += fibre.Area * slope * levers[a] * levers[b];
                }
            }
        }

        for (var entry = 0; entry < 9; entry++)
        {
            residual[first + (entry / 3)] -= entry % 3 == 0 ? forces[entry / 3] : 0;
            stiffness[first + (entry / 3), first + (entry % 3)] += tangent[entry];
        }
    }

    private Forces ForcesAt(int point, Vector<double> planes)
    {
        double alongY = 0, alongX = 0;
        for (var j = 0; j < Inner && point is > 0 and < Links; j++)
        {
            alongY += member.LengthX * member.LengthX * influence[point - 1, j] * planes[(3 * j) + 1];
            alongX += member.LengthY * member.LengthY * influence[point - 1, j] * planes[(3 * j) + 2];
        }

        var s = (double)point / Links;
        return new(
            load.N,
            ((1 - s) * load.Mx) + (s * load.OtherMx) + (load.N * alongY / 1000),
            ((1 - s) * load.My) + (s * load.OtherMy) + (load.N * alongX / 1000));
    }

    private bool Holds(double factor, Vector<double> planes) =>
        Enumerable.Range(0, Links + 1).All(point => member.Analysis.Utilization(ForcesAt(point, planes).Times(factor)) <= 1);

    private readonly record struct Fibre(double X, double Y, double Area, Func<double, double> Law);
}
