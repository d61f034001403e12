// The ASCII spelling of every symbol of the rule notation.

const GREEK: string =
  'α alpha β beta γ gamma δ delta ε epsilon ζ zeta η eta θ theta ι iota κ kappa μ mu ν nu ξ xi π pi ρ rho σ sigma ' +
  'τ tau υ upsilon φ phi χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Φ Phi Ψ Psi Ω Omega';

const WORDS: string =
  '⇑ infer ⇓ check ∀ forall ∃ exists ∈ elem ∉ notElem ⋀ And ∪ union ∩ intersect × times ⊔ lub ⊃ implies ' +
  '∅ emptyset • bullet ⊥ bottom 𝒬 QQ ℓ ell';

const OPERATORS: string =
  '⊢ |- ⇝ ~> → -> ⇒ => ⇛ ==> ↦ |-> ↪ ~~> λ \\ ≠ /= ≤ <= ≡ === ≔ =: ≺ -< ⊑ <: ∧ /\\ − - ⊕ (+) … ... ⟨ << ⟩ >> ⌜ [| ⌝ |]';

function pairs(table: string): [string, string][] {
  const words = table.split(' ');
  return words.flatMap((word, i): [string, string][] => (i % 2 === 0 ? [[word, words[i + 1]]] : []));
}

export const TO_ASCII: ReadonlyMap<string, string> = new Map(pairs(`${GREEK} ${WORDS} ${OPERATORS}`));

export const FROM_ASCII: ReadonlyMap<string, string> = new Map([...TO_ASCII].map(([symbol, ascii]) => [ascii, symbol]));

export const ASCII_OPERATORS: readonly string[] = pairs(OPERATORS).map(([, ascii]) => ascii);

export const BAR: string = '\u0304';
export const INDEX: string = 'ᵢ';

/** `ABS-⇓-FUN` is `ABS-CHECK-FUN`. */
export function asciiRuleName(title: string): string {
  return [...title].map((char) => (char > '\x7f' ? (TO_ASCII.get(char)?.toUpperCase() ?? char) : char)).join('');
}
