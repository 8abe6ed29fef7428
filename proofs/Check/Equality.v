(* Equality of terms. What `decide equality` makes builds a proof at each node, and is many times
   slower to run. *)
From Hrscert Require Export Substitution.
Open Scope lazy_bool_scope.

Fixpoint equal_types σ τ :=
  match σ, τ with
  | Sort ι, Sort κ => ι =? κ
  | σ ~> σ', τ ~> τ' => equal_types σ τ &&& equal_types σ' τ'
  | _, _ => false
  end.

Definition equal_heads g h :=
  match g, h with
  | Fun f σ, Fun f' τ | Free (Var f σ), Free (Var f' τ) => (f =? f') &&& equal_types σ τ
  | Bound i, Bound j => i =? j
  | _, _ => false
  end.

Fixpoint equal_terms s t :=
  match s, t with
  | Head g, Head h => equal_heads g h
  | Lam σ s, Lam τ t => equal_types σ τ &&& equal_terms s t
  | App s s', App t t' => equal_terms s t &&& equal_terms s' t'
  | _, _ => false
  end.

Lemma equal_types_iff σ : forall τ, equal_types σ τ = true <-> σ = τ.
Proof.
  induction σ as [|? IH ? IH']; intros []; simpl;
    rewrite <- ?andb_lazy_alt, ?andb_true_iff, ?Nat.eqb_eq, ?IH, ?IH'; intuition congruence.
Qed.

Lemma equal_heads_iff g h : equal_heads g h = true <-> g = h.
Proof.
  destruct g as [|[]|], h as [|[]|]; simpl;
    rewrite <- ?andb_lazy_alt, ?andb_true_iff, ?Nat.eqb_eq, ?equal_types_iff; intuition congruence.
Qed.

Lemma equal_terms_iff s : forall t, s = t <-> equal_terms s t = true.
Proof.
  induction s as [|? ? IH|? IH ? IH']; intros []; simpl;
    rewrite <- ?andb_lazy_alt, ?andb_true_iff, ?equal_heads_iff, ?equal_types_iff, <- ?IH, <- ?IH';
    intuition congruence.
Qed.

Lemma equal_terms_true s t : equal_terms s t = true -> s = t.
Proof. apply equal_terms_iff. Qed.

Lemma equal_terms_false s t : equal_terms s t = false -> s <> t.
Proof. rewrite equal_terms_iff. congruence. Qed.

Definition term_eq_dec (s t : term) : {s = t} + {s <> t} :=
  match equal_terms s t as b return equal_terms s t = b -> _ with
  | true => fun E => left (equal_terms_true s t E)
  | false => fun E => right (equal_terms_false s t E)
  end eq_refl.
