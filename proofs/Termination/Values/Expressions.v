(* Symbolic values: λ-terms with arithmetic. They are not typed. An operand that is no number
   counts as 0, so each has a value. *)
From Hrscert Require Export Evaluation.

Inductive expr :=
| Constant (n : N)
| Plus (a b : expr)
| Times (a b : expr)
| Maximum (a b : expr)
| Minus (a : expr) (n : N)
(* The number a, as a member of the sort ι. Each body stands in one of these. *)
| At (ι : nat) (a : expr)
| Unknown (h : head)
| Lambda (σ : type) (b : expr)
| Apply (f a : expr).

Fixpoint same_expr d e :=
  match d, e with
  | Constant m, Constant n => (m =? n)%N
  | Plus a b, Plus a' b' | Times a b, Times a' b' | Maximum a b, Maximum a' b'
  | Apply a b, Apply a' b' => same_expr a a' &&& same_expr b b'
  | Minus a m, Minus b n => (m =? n)%N &&& same_expr a b
  | At ι a, At κ b => (ι =? κ) &&& same_expr a b
  | Unknown h, Unknown k => equal_heads h k
  | Lambda σ a, Lambda τ b => equal_types σ τ &&& same_expr a b
  | _, _ => false
  end.

Lemma same_expr_sound a b : same_expr a b = true -> a = b.
Proof.
  revert b. induction a; intros []; simpl; try easy;
    rewrite ?both, ?N.eqb_eq, ?Nat.eqb_eq, ?equal_types_iff, ?equal_heads_iff;
    intuition (f_equal; auto).
Qed.

(* Replaces each head. δ changes by `enter` at each binder. *)
Section Traversal.
  Context {S : Type} (enter : S -> S) (leaf : S -> head -> expr).

  Fixpoint traverse δ e :=
    match e with
    | Constant _ => e
    | Plus a b => Plus (traverse δ a) (traverse δ b)
    | Times a b => Times (traverse δ a) (traverse δ b)
    | Maximum a b => Maximum (traverse δ a) (traverse δ b)
    | Minus a n => Minus (traverse δ a) n
    | At ι a => At ι (traverse δ a)
    | Unknown h => leaf δ h
    | Lambda σ b => Lambda σ (traverse (enter δ) b)
    | Apply f a => Apply (traverse δ f) (traverse δ a)
    end.
End Traversal.

Definition shift_expr := traverse rename_up (fun ξ h => Unknown (rename_head ξ h)) S.

Definition bind_expr a (δ : head -> expr) h :=
  match h with Bound 0 => a | Bound (S i) => δ (Bound i) | _ => δ h end.

(* b, with a for its innermost bound variable. *)
Definition put_for b a :=
  traverse (fun δ => bind_expr (Unknown (Bound 0)) (fun h => shift_expr (δ h))) (fun δ => δ)
    (bind_expr a Unknown) b.

(* Whether the bound variable i occurs. *)
Fixpoint mentions i e :=
  match e with
  | Unknown (Bound j) => i =? j
  | Constant _ | Unknown _ => false
  | Plus a b | Times a b | Maximum a b | Apply a b => mentions i a ||| mentions i b
  | Minus a _ | At _ a => mentions i a
  | Lambda _ b => mentions (S i) b
  end.

Section Denotation.
  Context {flat : flatness}.

  Fixpoint denote E e :=
    match e with
    | Constant n => number 0 n
    | Plus a b => number 0 (amount (denote E a) + amount (denote E b))
    | Times a b => number 0 (amount (denote E a) * amount (denote E b))
    | Maximum a b => number 0 (N.max (amount (denote E a)) (amount (denote E b)))
    | Minus a n => number 0 (amount (denote E a) - n)
    | At ι a => number ι (amount (denote E a))
    | Unknown h => E h
    | Lambda σ b => lambda σ (fun x => denote (push x E) b)
    | Apply f a => denote E f · denote E a
    end.

  Definition worth E e := amount (denote E e).

  Lemma amount_plain n : amount (number 0 n) = n.
  Proof. apply amount_number. Qed.

  Lemma denote_le e : forall E E', (forall h, E h ⊑ E' h) -> denote E e ⊑ denote E' e.
  Proof.
    induction e; intros E E' L; simpl; auto;
      [apply number_monotone..|apply lambda_le; auto using push_le|apply apply_monotone; auto].
    all: try apply N.add_le_mono; try apply N.mul_le_mono; try apply N.max_le_compat;
      try apply N.sub_le_mono_r; apply amount_monotone; auto.
  Qed.

  Lemma denote_lambda E σ b x : type_of x = σ -> denote E (Lambda σ b) · x ≈ denote (push x E) b.
  Proof. apply (lambda_apply σ (fun x => denote (push x E) b)). auto using denote_le, push_le. Qed.

  Lemma denote_traverse {S} (enter : S -> S) leaf :
    (forall δ x E E', (forall h, denote E (leaf δ h) ≈ E' h) ->
      forall h, denote (push x E) (leaf (enter δ) h) ≈ push x E' h) ->
    forall e δ E E', (forall h, denote E (leaf δ h) ≈ E' h) ->
      denote E (traverse enter leaf δ e) ≈ denote E' e.
  Proof.
    intros Enter. induction e; intros δ E E' Same; simpl; auto using lambda_eq;
      now rewrite ?(IHe _ _ _ Same), ?(IHe1 _ _ _ Same), ?(IHe2 _ _ _ Same).
  Qed.

  Lemma denote_shift x E e : denote (push x E) (shift_expr e) ≈ denote E e.
  Proof.
    apply denote_traverse; [|now intros []]. intros ξ y E1 E2 Same h.
    heads h; simpl; now rewrite <- ?Same.
  Qed.

  Lemma denote_put_for E b a : denote E (put_for b a) ≈ denote (push (denote E a) E) b.
  Proof.
    apply denote_traverse; [|intros h; now heads h]. intros δ x E1 E2 Same h.
    heads h; simpl; now rewrite ?denote_shift.
  Qed.
End Denotation.
