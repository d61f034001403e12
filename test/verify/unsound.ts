// Variants that are wrong, or only odd, on purpose.

const gen = (premises: string, constraint: string) => `
replace
  ā ; Q ; ρ = prenex(σ)
  ${premises}
  ─── GEN
  Γ ⊢∀⇓ e : σ ⇝ ${constraint}`;

const app = (premise: string) => `
replace
  Γ ⊢h h : σ ⇝ C_h
  ⊢inst σ[π̄] ⇝ Δ ; Q ; φ̄ , ρ_r ; C_inst
  ē = valargs(π̄)
  ᾱ fresh for Δ
  θ = [Δ := ᾱ]
  ${premise}
  ⊢δ θρ_r ≡ ρ ⇝ C_r
  ─── APP
  Γ ⊢δ h π̄ : ρ ⇝ C_h ∧ C_inst ∧ θQ ∧ C_r`;

export const UNSOUND: Record<string, string> = {
  './no-implication.rules': gen('b̄ fresh for ā\n  Γ ⊢⇓ [ā := b̄]e : [ā := b̄]ρ ⇝ C', 'C'),
  './no-renaming.rules': gen('Γ ⊢⇓ e : ρ ⇝ C', 'C'),
  './flexible-skolems.rules': gen('ᾱ fresh for ā\n  Γ ⊢⇓ [ā := ᾱ]e : [ā := ᾱ]ρ ⇝ C', 'C'),
  './no-body.rules': gen('', 'ε').replace('\n  \n', '\n'),
  './float-all.rules': 'replace\n  FLOAT-EQUALITIES: floating(ā, Q, C) = equalities(C)',
  './boxy-escape.rules': 'replace\n  ─── NO-ESCAPE\n  θ ⊢ ā do not escape into σ̄',
  './forget-cycles.rules': 'replace\n  OCCCHECK: canon[ℓ](ᾱ, tv ~ ξ) = {ε, ∅, ε}\n    when tv ∈ ftv(ξ)',
  './no-arguments.rules': app('ē = ē'),
  './no-argument-constraints.rules': app('each Γ ⊢∀⇓ eᵢ : θφᵢ ⇝ Cᵢ'),
  './inferred-arguments.rules': app('each Γ ⊢⇑ eᵢ : ρᵢ ⇝ Cᵢ'),
  './no-clash.rules': 'replace\n  FAILDEC: canon[ℓ](ᾱ, ψ1 ~ ψ2) = {ε, ∅, ε}',
  './no-result.rules': 'replace\n  ─── EQ-⇓\n  ⊢⇓ ρ1 ≡ ρ2 ⇝ ε',
  './any-instance.rules':
    'add before DINSTW\n  ANY-INSTANCE: topreact[wanted](𝒬, D σ̄) = {ε, ε}\n    when D ≠ D"Prelude.Eq"',
  './any-variable.rules': 'replace\n  α fresh\n  ─── H-VAR\n  Γ ⊢h x : α ⇝ ε',
  './boolean-digits.rules': 'replace\n  INTEGER: constant(integer(s)) = Bool',
  './other-signature.rules':
    'replace\n  Γ ⊢⇑ e : ρ ⇝ C\n  Γ ⊢gen ρ ; C ⇝ φ ; θ\n  ─── BINDA\n  Γ ⊢top x :: σ ≔ e ⇝ [x : φ] ; θ',
  './other-type.rules':
    'replace\n  Γ ⊢⇑ e : ρ ⇝ C\n  Γ ⊢gen ρ ; C ⇝ φ ; θ\n  ─── BIND\n  Γ ⊢top x ≔ e ⇝ [x : Bool] ; θ',
  './other-term.rules': 'replace\n  Γ ⊢∀⇓ (λx. x ε) : σ ⇝ C\n  ─── H-ANNOT\n  Γ ⊢h (e :: σ) : σ ⇝ C'.replace(
    'replace\n',
    'replace\n  x fresh\n',
  ),
  './other-body.rules': gen('x fresh\n  Γ ⊢⇓ λx. x ε : ρ ⇝ C', 'C'),
  './generalise-all.rules': `
replace
  Γ ⊢⇑ e1 : ρ1 ⇝ C1
  ᾱ = fuv(ρ1)
  ā fresh for ᾱ
  Γ, x : scheme(ā, ε, [ᾱ := ā]ρ1) ⊢δ e2 : ρ2 ⇝ C2
  ─── LET
  Γ ⊢δ let x ≔ e1 in e2 : ρ2 ⇝ C1 ∧ C2`,
};

/** Sound ones, whose derivations are not laid out as the shipped systems lay them out. */
export const REARRANGED: Record<string, string> = {
  './backwards.rules': `
replace
  Γ ⊢h h : σ ⇝ C_h
  ⊢inst σ[π̄] ⇝ Δ ; Q ; φ̄ , ρ_r ; C_inst
  ē = reverse(valargs(π̄))
  ᾱ fresh for Δ
  θ = [Δ := ᾱ]
  σ̄ = reverse(θφ̄)
  each Γ ⊢∀⇓ eᵢ : σᵢ ⇝ Cᵢ
  ⊢δ θρ_r ≡ ρ ⇝ C_r
  ─── APP
  Γ ⊢δ h π̄ : ρ ⇝ C_h ∧ C_inst ∧ θQ ∧ ⋀C̄ ∧ C_r`,
  './last-branch-first.rules': `
replace
  alt′* = reverse(alt*)
  each Γ ⊢(⇓ρ) alt′ᵢ : σ̄ ↦ _ ⇝ Cᵢ
  ─── BRANCHES-⇓
  Γ ⊢(⇓ρ) { alt* } : σ̄ ↦ ρ ⇝ ⋀C̄`,
  './boxy-if-as-branches.rules': `
replace
  θ ≻ Γ ⊢ e1 : Bool ≻ θ1
  θ1 ≻ Γ ⊢ (ε ↦ e2) : ε ↦ ρ ≻ θ2
  θ2 ≻ Γ ⊢ (ε ↦ e3) : ε ↦ ρ ≻ θ3
  ─── IF
  θ ≻ Γ ⊢ if e1 then e2 else e3 : ρ ≻ θ3`,
};
