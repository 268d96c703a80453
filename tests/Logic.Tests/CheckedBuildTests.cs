using System.Diagnostics;

namespace LogicNlp.Logic.Tests;

/// <summary>The checked build notices a machine whose invariants are broken.</summary>
public sealed class CheckedBuildTests
{
#if CHECKED
    private const string? Unless = null;
#else
    private const string Unless = "this is not the checked build";
#endif

    public static TheoryData<string> Faults => ["margin", "trail", "binding", "argument", "heap"];

    [Theory(Skip = Unless)]
    [MemberData(nameof(Faults))]
    public void AFaultIsNoticed(string fault) => Assert.All(Prolog.Tiers, tier =>
    {
        using var engine = Prolog.Load(
            "go(Fault) :- call(Fault), next. next :- garbage_collect, true(_). true(_).", new EngineOptions { Tier = tier });
        Assert.True(engine.Prove($"go({Host.Action(() => { })[[]]})"));
        var broken = Host.Action(() => Break(HostCalls.Caller!, fault));
        var error = Record.Exception(() => engine.Prove($"go({broken[[]]})"));
        Assert.IsType<UnreachableException>(error?.InnerException ?? error);
    });

    private static void Break(Machine machine, string fault)
    {
        var variable = machine.NewVariable();
        machine.Bind(variable, Cells.Nil);
        switch (fault)
        {
            case "margin":
                machine.HeapTop += 1L << 40;
                break;
            case "trail":
                machine.TrailTop = machine.HeapTop;
                break;
            case "binding":
                machine.Bind(variable, Cells.Nil);
                break;
            case "argument":
                machine.HasType(variable, Types.Atom);
                break;
            default:
                machine.NewList([Cell.Pointer(Tag.Structure, (long)variable)]);
                break;
        }
    }
}
