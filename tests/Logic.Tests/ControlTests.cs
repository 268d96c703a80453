namespace LogicNlp.Logic.Tests;

/// <summary>The expected answers are those that ISO Prolog's execution model gives.</summary>
public sealed class ControlTests
{
    private const string Facts = "n(1). n(2). n(3). first(X) :- n(X), !. add(X, Y, Z) :- Z is X + Y.";

    [Theory]
    [InlineData("n(X), X > 1, !", "X = 2")]
    [InlineData("n(X), first(Y)", "X = 1, Y = 1; X = 2, Y = 1; X = 3, Y = 1")]
    [InlineData("n(X), ( X > 1, ! ; fail )", "X = 2")]
    [InlineData("n(X), ( X > 1 -> ! ; true )", "X = 1; X = 2")]
    [InlineData("n(X), call(!)", "X = 1; X = 2; X = 3")]
    [InlineData("( n(X), !, X > 1 -> true ; X = none )", "X = none")]
    [InlineData("( n(X) -> true ; X = 0 ) ; X = 9", "X = 1; X = 9")]
    [InlineData("( fail -> true )", "false")]
    [InlineData("( n(X) *-> true ; X = 0 )", "X = 1; X = 2; X = 3")]
    [InlineData("( n(4) *-> X = 1 ; X = 0 )", "X = 0")]
    [InlineData("n(X), \\+ ( n(_), !, X > 1 )", "X = 1")]
    [InlineData("\\+ \\+ X = 1, X = 2", "X = 2")]
    [InlineData("G = !, n(X), G", "G = !, X = 1; G = !, X = 2; G = !, X = 3")]
    [InlineData("call(add(1), 2, X)", "X = 3")]
    [InlineData("call(;, X = 1, X = 2)", "X = 1; X = 2")]
    [InlineData("call((fail, 1))", "type_error(callable,(fail,1))")]
    [InlineData("call(_)", "instantiation_error")]
    [InlineData("missing(1)", "existence_error(procedure,missing/1)")]
    [InlineData("findall(X-Y, (n(X), findall(Z, (n(Z), Z < X), Y)), L)", "L = [1-[],2-[1],3-[1,2]]")]
    [InlineData("forall(n(_), true), once(n(X)), ignore(fail)", "X = 1")]
    [InlineData("between(1, inf, X), X > 2, !", "X = 3")]
    [InlineData("length(L, N), N > 0, L = [a], !", "L = [a], N = 1")]
    public void Control(string goal, string expected) => Prolog.Check(Facts, goal, expected);

    [Theory]
    [InlineData("catch(throw(a), X, true)", "X = a")]
    [InlineData("catch(catch(throw(a), b, X = inner), a, X = outer)", "X = outer")]
    [InlineData("catch((X = 1, throw(t(X))), t(Y), X = 2)", "X = 2, Y = 1")]
    [InlineData("catch(n(X), _, true)", "X = 1; X = 2; X = 3")]
    [InlineData("catch(n(_), _, true), throw(late)", "late")]
    [InlineData("catch((n(X), ( X > 1 -> throw(big) ; true )), big, X = caught)", "X = 1; X = caught")]
    [InlineData("catch(throw(a), a, throw(b))", "b")]
    [InlineData("catch(_ is foo + 1, error(E, _), true)", "E = type_error(evaluable,foo/0)")]
    [InlineData("findall(X, (n(X), catch(findall(_, throw(a), _), a, true)), L)", "L = [1,2,3]")]
    [InlineData("catch(atom_length(_, _), error(_, context(P, _)), true)", "P = atom_length/2")]
    public void Exceptions(string goal, string expected) => Prolog.Check(Facts, goal, expected);

    [Theory]
    [InlineData("X is 7 // -2, Y is 7 mod -2, Z is -7 mod 2, W is -7 rem 2", "X = -3, Y = -1, Z = 1, W = -1")]
    [InlineData("X is 7 / 2, Y is 6 / 2, Z is -7 div 2", "X = 3.5, Y = 3, Z = -4")]
    [InlineData("A = 1152921504606846975, X is A + 1, Y is X - 1, Y == A",
        "A = 1152921504606846975, X = 1152921504606846976, Y = 1152921504606846975")]
    [InlineData(
        "X is 4294967296 * 4294967296, Y is 1 << 70, Z is -1 >> 70", "X = 18446744073709551616, Y = 1180591620717411303424, Z = -1")]
    [InlineData("A = -1152921504606846976, X is -A, Y is abs(A), Z is A // -1",
        "A = -1152921504606846976, X = 1152921504606846976, Y = 1152921504606846976, Z = 1152921504606846976")]
    [InlineData("E = 1 + 2, X is E * 1.5, X > E", "E = 1+2, X = 4.5")]
    [InlineData("1 =:= 1.0, 1 \\== 1.0, 2 ** 100 > 1.0e30", "true")]
    [InlineData("_ is 1 // 0", "evaluation_error(zero_divisor)")]
    [InlineData("_ is 1.0 mod 2", "type_error(integer,1.0)")]
    [InlineData("_ is _ + 1", "instantiation_error")]
    [InlineData("_ is 1.0e308 * 10", "evaluation_error(float_overflow)")]
    [InlineData("_ is 9 ** 9999999999", "resource_error(integer_size)")]
    public void Arithmetic(string goal, string expected) => Prolog.Check("", goal, expected);

    [Theory]
    [InlineData("d(X), assertz(d(3))", "X = 1; X = 2")]
    [InlineData("d(X), retractall(d(_))", "X = 1; X = 2")]
    [InlineData("asserta(d(0)), assertz(d(3)), retract(d(1)), d(X)", "X = 0; X = 2; X = 3")]
    [InlineData("assertz((r(X) :- d(X), X > 1)), r(X)", "X = 2")]
    [InlineData("assertz((r :- retract((r :- _)), garbage_collect, d(1))), r, \\+ r", "true")]
    [InlineData("assertz((r(G) :- G)), clause(r(x), B)", "B = call(x)")]
    [InlineData("assertz(n(4))", "permission_error(modify,static_procedure,n/1)")]
    [InlineData("assertz((atom(_) :- true))", "permission_error(modify,static_procedure,atom/1)")]
    [InlineData("assertz((r :- 1))", "type_error(callable,1)")]
    public void Database(string goal, string expected) => Prolog.Check(Facts + " :- dynamic d/1. d(1). d(2).", goal, expected);

    [Fact]
    public void AProgramsDefinitionReplacesTheLibrarysEvenInCompiledCode()
    {
        using var engine = Prolog.Load("p(X) :- append([a], [b], X).", new EngineOptions { Tier = ExecutionTier.Compiled });
        Assert.Equal("X = [a,b]", engine.Answers("p(X)"));
        engine.Consult("append(_, _, mine).");
        Assert.Equal("X = mine", engine.Answers("p(X)"));
    }

    [Fact]
    public void HaltEndsTheQueryAndNotTheHost()
    {
        using var engine = new Engine();
        Assert.Equal(3, Assert.Throws<HaltException>(() => engine.Prove("catch(halt(3), _, true)")).Status);
        Assert.True(engine.Prove("true"));
    }
}
