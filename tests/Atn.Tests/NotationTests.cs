using System.Xml.Linq;

namespace LogicNlp.Atn.Tests;

public sealed class NotationTests
{
    private const string Lexicon = "(lex ran v (past (aspect (plain done))) run) (lex Fish (n v)) (lex fish n (plural) fishes)";

    [Theory]
    [InlineData("(list 'a \"b c\" 3 nil t '(x . y) '|two words|)", "(a \"b c\" 3 nil t (x . y) |two words|)")]
    [InlineData("(list (car '(a b)) (cdr '(a b)) (cadr '(a b)) (car nil) (cons 'a '(b)))", "(a (b) b nil (a b))")]
    [InlineData("(list (append '(a) $none '(b c)) (reverse '(a b)) (length '(a b)) (+ 1 2 (- 5 1)))", "((a b c) (b a) 2 7)")]
    [InlineData("(list (member 'B '(a b c)) (eq 'And 'and) 'And 'and (equal '(a (b)) '(A (B))) (eq 'a 'b))", "((b c) t And and t nil)")]
    [InlineData("(list (and 1 2) (and 1 nil 2) (or nil 3) (if (< 1 2) 'y 'n) (if (> 1 2) 'y) (not 1))", "(2 nil 3 y nil nil)")]
    [InlineData("(list (atom 'a) (atom '(a)) (listp nil) (listp 'a) (numberp 1) (nullr none) (endofsentence))", "(t nil t nil t t t)")]
    [InlineData("(list (gensym) (if nil (gensym) (gensym 'E)) (gensym))", "(X1 E2 X3)")]
    [InlineData("(list (getf past 'ran) (getf aspect 'run) (getf past 'fish))", "(t (plain done) nil)")]
    [InlineData("(buildq (S # (@ (a) # (b))) (list 1) '(x y))", "(S (1) (a x y b))")]
    public void FormsHaveLispsValues(string form, string value) => Assert.Equal(value, Answers($"(s (pop {form} t))", ""));

    [Theory]
    [InlineData("(s (cat (v n) t (setr w (list * (word) (getf plural))) (to e))) (e (pop $w))", "FISH",
        "(Fish Fish nil); (Fish Fish nil); (fishes Fish t)")]
    [InlineData("(s (tst any (numberp *) (addl l *) (addr r *) (to s)) (pop (list $l $r) t))", "1 2 3", "((3 2 1) (1 2 3))")]
    [InlineData("(s (cat v t (setr root *) (jump again))) (again (wrd ran t (to e))) (e (pop $root t))", "ran", "run")]
    [InlineData("(s (jump a (wrd (x y))) (jump b (cat v))) (a (mem (x y) t (to e))) (b (cat v t (to e))) (e (pop * t))", "ran", "nil")]
    [InlineData("(s (push a t (setr v (list * $up $x)) (sendr x 1) (to e))) (e (pop $v t)) (a (pop $x t (liftr up 2)))", "", "(1 2 nil)")]
    [InlineData("(s (push a t (unify * '(2 $y)) (to e))) (e (pop $y t)) (a (pop '(1 a) t) (pop '(2 b) t) (pop '(2 c) t))", "", "b; c")]
    [InlineData(
        "(s (push a (unify '$n 'x) (sendu m '$n) (to e))) (e (pop $k t)) (a (jump z t (unify '$m 'y)) (jump z t (liftu k '($m)))) (z (pop "
            + "t t))", "", "(x)")]
    [InlineData("(s (jump a t (hold '(np 1)) (hold np 2) (hold pp 3))) (a (vir np t (addr l *) (to a)) (vir pp t (to e))) (e (pop $l t))",
        "", "(2 (np 1)); ((np 1) 2)")]
    [InlineData("(s (push a t (to b))) (b (vir np t (to e))) (e (pop t t)) (a (jump z t (hold np 1))) (z (pop t t))", "", "")]
    [InlineData("(s (jump e t (prolog between 1 3 $n) (verify (> $n 1)))) (e (pop $n t))", "", "2; 3")]
    [InlineData("(s (jump s (null $done) (setr done t)) (pop $done t))", "", "t; nil")]
    [InlineData("(s (jump e t (PROLOG = '(red x) '($c $x)) (unify '$c 'red))) (e (pop (list 'RED $x (eq $c 'red)) t))", "", "(RED x t)")]
    [InlineData("(s (jump e t (setr g (gensym)) (prolog = (getr g) $same))) (e (pop (eq $g $same) t))", "", "t")]
    [InlineData("(s (tst a t (setr x *) (to q))) (q (tst b (eq $x *) (to e))) (e (pop $x t))", "foo FOO", "foo")]
    [InlineData(
        "(s (cat v (checkf past t) (setr x (list lex (getf * past) (catcheck lex '(n v)))) (to e))) (e (pop $x t))", "ran", "(ran t t)")]
    [InlineData(
        "(s (tst a t (cond ((eq * 1) (addr a *)) ((eq * 2) (addr b (gensym)) (addr a 0))) (if (eq * 3) (setr b nil)) (to s)) (pop (cond "
            + "($b (list $a $b)) (t $a)) t))", "1 2 3 2", "((1 0 0) (X2))")]
    public void ArcsAreTriedInOrder(string states, string sentence, string answers) => Assert.Equal(answers, Answers(states, sentence));

    [Fact]
    public void ArcsCallCSharpAndProlog()
    {
        var options = new AtnOptions
        {
            Functions = new Dictionary<string, HostPredicate>
            {
                ["Shout"] = Host.Function((string word) => word == "hush" ? null : word.ToUpperInvariant()),
                ["letters"] = Host.Generator((string word) => word),
                ["short"] = Host.Test((string word) => word.Length < 5),
            },
        };
        var network = AtnGrammar.Load(new SourceText("""
            (defatn (s (tst a (short *) (prolog size * $n) (setr v (list (shout *) (letters *) $n (gensym))) (to e))) (e (pop $v t)))
            (prolog "size(Word, N) :- atom_length(Word, N).")
            """), options);
        Assert.Equal(["(HI h 2 X1)", "(HI i 2 X1)"], network.Parse("hi").Select(analysis => analysis.ToString()));
        Assert.Equal(Term.Parse("[[], h, 4, 'X1']"), network.Parse("hush").First().Value);
        Assert.Empty(network.Parse("longer"));
    }

    [Theory]
    [InlineData("(defatn (s (cat n t (to nest))) (next (pop t t)))", 25, "there is no state nest; did you mean next?")]
    [InlineData("(defatn (s (cat n t)))", 12, "expected the arc to end in (to STATE)")]
    [InlineData("(defatn (s (pop t t))", 1, "expected a closing ) for the list")]
    [InlineData("(defatn (s (pop t t))))", 23, "found `)`")]
    [InlineData("(defatn (s (pop t t)) (S))", 24, "expected each state once")]
    [InlineData("(defatn (s (pop subj t)))", 17, "write 'subj for the symbol, or $subj for the register")]
    [InlineData("(defatn (s (pop (lisst 1) t)))", 17, "found `lisst`; did you mean list?")]
    [InlineData("(defatn (s (pop (cons 1) t)))", 17, "expected cons with 2 arguments, found 1")]
    [InlineData("(defatn (s (pop t t (sendr x 1))))", 21, "sendr belongs on a push arc")]
    [InlineData("(defatn (s (pop (buildq (+ +) x) t)))", 28, "expected an argument after the template")]
    [InlineData("(defatn (s (pop t (prolog gone 1))))", 19, "there is no predicate gone/1")]
    [InlineData("(defatn (s (pop t t))) (prolog \"a b.\")", 35, "expected an operator")]
    [InlineData("(defatn (s (jump e t (setr x 1))) (e (pop t t (unify '$x 2))))", 22, "x is assigned here, but line 1 unifies it")]
    [InlineData("(defatn (s (push a t (unify '$x *) (to s2))) (s2 (pop t t)) (a (pop t t (liftr x 1))))", 73, "x is assigned here")]
    [InlineData("(defatn (s (jump a t)) (a (jump s t) (pop t t)))", 12, "the cycle s -> a -> s reads no word")]
    [InlineData("(defatn (s (push a t (to b))) (a (pop t t)) (b (push s t (to a))))", 12, "the left recursion s -> b -> s reads no word")]
    public void AnErrorSaysWhere(string text, int column, string message)
    {
        var error = Assert.Single(Assert.Throws<SourceException>(() => AtnGrammar.Load(new SourceText(text))).Diagnostics);
        Assert.Contains(message, error.Message, StringComparison.Ordinal);
        Assert.Equal(column, error.Column);
    }

    [Theory]
    [InlineData("(s (jump s (cat n)) (pop t t))", "without reading a word")]
    [InlineData("(s (cat n t (jump s)))", "without reading a word")]
    [InlineData("(s (push s (cat n) (to e))) (e (pop t t))", "without reading a word")]
    [InlineData("(s (jump a t (hold np 1))) (a (vir np t (to s)))", "without reading a word")]
    [InlineData("(s (cat n t (unify '$x '(a $x)) (to e))) (e (pop $x t))", "contains itself")]
    public void WhatWouldNeverEndIsAnError(string states, string message) =>
        Assert.Contains(message, Assert.Throws<PrologException>(() => Answers(states, "fish")).Message, StringComparison.Ordinal);

    [Fact]
    public void DeepNestingIsRefused() => Assert.Throws<SourceException>(() => AtnGrammar.Load(new SourceText(new string('(', 100_000))));

    [Fact]
    public void ANetworkIsCheckedExplainedAndDrawn()
    {
        var network = Load(
            "(s (push <np> t (setr subject *) (to s2))) (s2 (cat v t (to e)) (cat vv t (to e))) (e (pop $subjct t)) (<np> (cat n t (to "
                + "e2))) (e2 (pop t t)) (lost (pop t t))");
        Assert.Collection(
            network.Check().Select(each => each.Message),
            first => Assert.Equal("no word has the category vv; did you mean v?", first),
            second => Assert.Matches("register subjct .* did you mean subject", second),
            third => Assert.StartsWith("lost is unreachable", third, StringComparison.Ordinal));
        Assert.Equal("(s (<np> fish) ran)", network.Parse("fish ran").First().Tree.ToString());
        Assert.Equal(
            "word 2: expected `Fish` or `ran`, found the unknown word `rna` (did you mean `ran`?)",
            network.Parse("fish rna").Explain()?.ToString());
        Assert.Equal([2, 2], network.WithStart("<NP>").Match(["ran", "fish", "ran"], 1).Select(analysis => analysis.End));
        Assert.Contains("1 PUSH <np>", XElement.Parse(network.Export(ExportFormat.Svg)).Descendants().Select(element => element.Value));
        Assert.Contains("s0 -> s1 [label=\"1 PUSH <np>\"]", network.Export(ExportFormat.Dot), StringComparison.Ordinal);
    }

    [Fact]
    public void ABuildersWordsStayText()
    {
        string[] words = ["a)b", "$x", "*", "nil", "don't", "|"];
        var atn = new AtnBuilder();
        atn.State(
            "a state",
            Arc.Word(words).Do(AtnForm.AddRight("seen", AtnForm.Current)).To("a state"),
            Arc.Pop(AtnForm.List(AtnForm.Get("seen"), "$y")));
        Assert.Equal(Term.List([Term.From(words), "$y"]), Assert.Single(atn.Build().Parse(words)).Value);
    }

    private static AtnGrammar Load(string states) =>
        AtnGrammar.Load(new SourceText($"#| A test. |# (defatn {states}) ; The words.\n{Lexicon}"));

    private static string Answers(string states, string sentence) => string.Join("; ", Load(states).Parse(sentence));
}
