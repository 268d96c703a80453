namespace LogicNlp.Logic.FiniteDomains;

/// <summary>A truth value says whether a variable is in a domain. The arguments are those three; the domain is an FD set.</summary>
internal sealed class Member : Propagator
{
    public override bool Propagate(Solver s, Cell self)
    {
        var (truth, x, domain) = (s.Part(self, First), s.Part(self, First + 1), s.Machine.RequireSet(s.Part(self, First + 2)));
        if (s.IsFixed(truth))
            return s.Entail(self) && s.Restrict(x, s.Min(truth) == 1 ? domain : domain.Complement());
        var own = s.DomainOf(x);
        var isOutside = own.Intersect(domain).IsEmpty;
        var isDecided = isOutside || own.Intersect(domain.Complement()).IsEmpty;
        return !isDecided || (s.Entail(self) && s.Fix(truth, isOutside ? 0 : 1));
    }

    public override Cell Describe(Solver s, Cell self)
    {
        var m = s.Machine;
        var member = m.NewTerm("in", s.TermOf(s.Part(self, First + 1)), m.NewRange(m.RequireSet(s.Part(self, First + 2))));
        return m.NewTerm("#<==>", member, s.TermOf(s.Part(self, First)));
    }
}

/// <summary>The value of a connective for P and Q is the bit 2P + Q.</summary>
internal enum TruthTable
{
    And = 0b1000,
    Or = 0b1110,
    Xor = 0b0110,
    Implies = 0b1011,
    Equivalent = 0b1001,
}

/// <summary>The arguments are the result, two operands, and the truth table.</summary>
internal sealed class Connective : Propagator
{
    private const int Table = First + 3;

    // Sets of truth values have a bit for each.
    private const int Both = 0b11;
    private const int OnlyTrue = 0b10;

    public override bool Propagate(Solver s, Cell self)
    {
        var (result, p, q) = (s.Part(self, First), s.Part(self, First + 1), s.Part(self, First + 2));
        var (table, results, ps, qs) = (s.Part(self, Table).IntegerValue, Values(s, result), Values(s, p), Values(s, q));
        var (keptResults, keptPs, keptQs, isRefusable) = (0, 0, 0, false);
        for (var row = 0; row < 4; row++)
        {
            var (a, b, value) = (1 << (row >> 1), 1 << (row & 1), 1 << (int)((table >> row) & 1));
            if ((ps & a) == 0 || (qs & b) == 0 || (p == q && a != b))
                continue;
            if ((results & value) == 0)
                isRefusable = true;
            else
                (keptResults, keptPs, keptQs) = (keptResults | value, keptPs | a, keptQs | b);
        }
        if (keptResults != Both && !isRefusable)
            s.Entail(self);
        return keptResults != 0 && Keep(s, result, keptResults) && Keep(s, p, keptPs) && Keep(s, q, keptQs);
    }

    public override Cell Describe(Solver s, Cell self)
    {
        var name = (TruthTable)s.Part(self, Table).IntegerValue switch
        {
            TruthTable.And => "#/\\",
            TruthTable.Or => "#\\/",
            TruthTable.Xor => "#\\",
            TruthTable.Implies => "#==>",
            _ => "#<==>",
        };
        var goal = s.Machine.NewTerm(name, s.TermOf(s.Part(self, First + 1)), s.TermOf(s.Part(self, First + 2)));
        var result = s.TermOf(s.Part(self, First));
        return result == Cell.Integer(1) ? goal : s.Machine.NewTerm("#<==>", goal, result);
    }

    private static int Values(Solver s, Cell record) => s.IsFixed(record) ? 1 << (int)s.Min(record).Small : Both;

    private static bool Keep(Solver s, Cell record, int values) => values == Both || s.Fix(record, values == OnlyTrue ? 1 : 0);
}
