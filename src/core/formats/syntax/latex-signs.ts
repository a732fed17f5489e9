const TABLE = `
  ≈ approx  → to  → rightarrow  → longrightarrow  ⇒ Rightarrow  ⇒ Longrightarrow  ⇒ implies  ← leftarrow  ← gets  ⇐ Leftarrow
  ↔ leftrightarrow  ↦ mapsto  ↓ downarrow  ↑ uparrow  ≡ equiv  ≃ simeq  ≐ doteq  ≠ neq  ≠ ne  ∼ sim  ≻ succ  ≺ prec  ⪰ succeq
  ≤ leq  ≤ le  ≥ geq  ≥ ge  ⊳ rhd  ⊵ unrhd  ⊢ vdash  ⊆ subseteq  ⊂ subset  ⊇ supseteq  ∈ in  ∉ notin  ∃ exists  ∀ forall
  · cdot  × times  ∗ ast  ⋆ star  ∘ circ  ∙ bullet  ⋄ diamond  ÷ div  ± pm  ⊕ oplus  ⊖ ominus  ⊗ otimes  ⊙ odot  † dagger
  ∧ wedge  ∧ land  ∨ vee  ∨ lor  ¬ neg  ¬ lnot  ∩ cap  ∪ cup  ⊓ sqcap  ⊔ sqcup  ▷ triangleright  ◁ triangleleft  ∖ setminus
  \\ backslash  ∣ mid  | vert  ∥ parallel  ⟨ langle  ⟩ rangle  { lbrace  } rbrace  : colon  … dots  … ldots  ⋯ cdots  ′ prime
  ⊥ bot  ⊤ top  ∅ emptyset  ∅ varnothing  ∞ infty  □ square  □ Box  ✓ checkmark  ♯ sharp  ℓ ell  ∇ nabla
  α alpha  β beta  γ gamma  δ delta  ε varepsilon  ε epsilon  ζ zeta  η eta  θ theta  ι iota  κ kappa  λ lambda  μ mu  ν nu  ξ xi
  π pi  ρ rho  σ sigma  τ tau  υ upsilon  φ varphi  φ phi  χ chi  ψ psi  ω omega
  Γ Gamma  Δ Delta  Θ Theta  Λ Lambda  Ξ Xi  Π Pi  Σ Sigma  Φ Phi  Ψ Psi  Ω Omega`;

const ENTRIES = Array.from(TABLE.matchAll(/(\S) (\w+)/gu), ([, sign, command]) => ({ sign, command }));

/** What a LaTeX command, without its backslash, prints. */
export const SIGN_OF: ReadonlyMap<string, string> = new Map(
  ENTRIES.map(({ sign, command }) => [command, sign]),
);

/** The first command in the table that prints a sign. */
export const COMMAND_OF: ReadonlyMap<string, string> = new Map(
  ENTRIES.toReversed().map(({ sign, command }) => [sign, command]),
);
