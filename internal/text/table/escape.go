package table

import (
	"strings"

	"example.com/minic/internal/text/display"
)

// Escape returns text that a format shows as it is, and never takes for markup or a formula.
func Escape(text string, format Format) string {
	if text == "" {
		return ""
	}
	switch text = display.Safe(text); format {
	case Markdown:
		return markdownEscapes.Replace(text)
	case LaTeX:
		return latexEscapes.Replace(text)
	case CSV:
		// A spreadsheet takes =A1 or +x for a formula, but not a lone = or +.
		if len(text) > 1 && strings.ContainsAny(text[:1], "=+-@") {
			return "'" + text
		}
	}
	return text
}

func escapeAll(cells []string, format Format) []string {
	escaped := make([]string, len(cells))
	for i, cell := range cells {
		escaped[i] = Escape(cell, format)
	}
	return escaped
}

var markdownEscapes = func() *strings.Replacer {
	var pairs []string
	for _, c := range "\\`*_[]<>|&~$#" {
		pairs = append(pairs, string(c), `\`+string(c))
	}
	return strings.NewReplacer(pairs...)
}()

// These escapes need no LaTeX package. The braces stop ligatures such as --, and stop a [ or a * that
// starts a row from being read as part of the \\ before it.
var latexEscapes = func() *strings.Replacer {
	pairs := []string{
		`\`, `\textbackslash{}`, "{", `\{`, "}", `\}`, "$", `\$`, "&", `\&`, "#", `\#`, "%", `\%`, "_", `\_`,
		"^", `\textasciicircum{}`, "~", `\textasciitilde{}`, "<", `\textless{}`, ">", `\textgreater{}`, "|", `\textbar{}`,
		`"`, `\texttt{"}`, "`", `\textasciigrave{}`, "[", "{[}", "*", "{*}", "-", "{-}", "''", "'{}'", "…", `\ldots{}`,
	}
	const mathSymbols = `→ rightarrow ⇒ Rightarrow · cdot ε varepsilon ϵ epsilon × times ÷ div ≤ leq ≥ geq ≠ neq
		¬ neg ∧ wedge ∨ vee ∪ cup ∩ cap ↑ uparrow ⊢ vdash ⊣ dashv ∗ ast α alpha β beta γ gamma δ delta ζ zeta η eta
		θ theta ι iota κ kappa λ lambda μ mu ν nu ξ xi π pi ρ rho σ sigma τ tau φ phi χ chi ψ psi ω omega
		Γ Gamma Δ Delta Θ Theta Λ Lambda Π Pi Σ Sigma Φ Phi Ψ Psi Ω Omega`
	words := strings.Fields(mathSymbols)
	for i := 0; i < len(words); i += 2 {
		pairs = append(pairs, words[i], `$\`+words[i+1]+`$`)
	}
	return strings.NewReplacer(pairs...)
}()
