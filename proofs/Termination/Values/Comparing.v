(* Computing the normal form of an expression, and comparing two.

   Expressions are reduced from the outside. An argument of a sort is normalised before it is
   substituted, so that nothing is computed twice. A function is substituted as it is: its normal
   form would have other polynomials than the format's, once a maximum is put for its variable.
   What cannot be reduced is an atom, so all of this is right for any expression. *)
From Hrscert Require Export Expressions Polynomials.

Definition normal_form := polynomials expr.

(** * From a normal form back to an expression *)

Definition multiples_expr (s : multiples expr) base :=
  fold_right (fun a => Plus (fold_right Times (Constant (fst a)) (snd a))) base s.

Definition polynomial_expr (p : polynomial expr) :=
  if (fst p <? 0)%Z then Minus (multiples_expr (snd p) (Constant 0)) (Z.to_N (- fst p))
  else multiples_expr (snd p) (Constant (Z.to_N (fst p))).

Definition form_expr (ps : normal_form) :=
  fold_right (fun p => Maximum (polynomial_expr p)) (Constant 0) ps.

(* The type of an expression, if its outline shows it. *)
Fixpoint outline e :=
  match e with
  | At ι _ => Some (Sort ι)
  | Lambda σ b => option_map (Arrow σ) (outline b)
  | _ => None
  end.

Section Comparing.
  Context {flat : flatness}.

  (** * Normalising *)

  Section Step.
    Variable again : expr -> normal_form.

    (* Normalises the bodies in an atom. *)
    Fixpoint tidy e :=
      match e with
      | At ι _ => At ι (form_expr (again e))
      | Lambda σ b => Lambda σ (tidy b)
      | Apply f a => Apply (tidy f) (tidy a)
      | _ => e
      end.

    (* The argument a, as it is put into b. *)
    Definition forced b a := match a with At _ _ => if mentions 0 b then tidy a else a | _ => a end.

    (* Contracts the redexes at the head. *)
    Fixpoint contract e :=
      match e with
      | Apply f a =>
          match contract f with
          | Lambda σ b => if holds (outline a) (equal_types σ) then put_for b (forced b a) else e
          | g => Apply g a
          end
      | _ => e
      end.

    Fixpoint normalise_step e : normal_form :=
      match e with
      | Constant n => of_number n
      | Plus a b =>
          each_pair same_expr (polynomial_sum same_expr) (normalise_step a) (normalise_step b)
      | Times a b =>
          let ps := normalise_step a in
          let qs := normalise_step b in
          if none_negative ps &&& none_negative qs
          then each_pair same_expr (polynomial_product same_expr) ps qs else of_atom e
      | Maximum a b => union_of same_expr (normalise_step a) (normalise_step b)
      | Minus a n => lowered same_expr n (normalise_step a)
      | At ι a => if is_flat ι then of_number 0 else normalise_step a
      | _ => let c := contract e in match c with At _ _ => again c | _ => of_atom (tidy c) end
      end.
  End Step.

  Definition normalise := recursion normalise_step of_atom.

  Lemma form_expr_worth E ps n : has_maximum (worth E) ps n -> worth E (form_expr ps) = n.
  Proof.
    assert (Monomial : forall c m, worth E (fold_right Times (Constant c) m) =
      (c * monomial_worth (worth E) m)%N).
    { unfold worth. induction m as [|a m IH]; simpl; rewrite amount_plain, ?IH; lia. }
    assert (Multiples : forall s c, worth E (multiples_expr s (Constant c)) =
      (c + total (monomial_worth (worth E)) s)%N).
    { unfold worth in *. induction s as [|a s IH]; intros; simpl;
        rewrite amount_plain, ?IH, ?Monomial; lia. }
    assert (Polynomial : forall p,
      worth E (polynomial_expr p) = Z.to_N (polynomial_worth (worth E) p)).
    { unfold polynomial_expr, polynomial_worth, worth in *. intros p.
      destruct (Z.ltb_spec (fst p) 0); simpl; rewrite ?amount_plain, Multiples; lia. }
    assert (Cons : forall p ps, worth E (form_expr (p :: ps)) =
      N.max (Z.to_N (polynomial_worth (worth E) p)) (worth E (form_expr ps))).
    { intros. rewrite <- Polynomial. apply amount_plain. }
    intros (Top & p & I & P). apply N.le_antisymm.
    - clear I. induction ps as [|q ps IH]; [unfold worth; simpl; rewrite amount_plain; lia|].
      rewrite Cons. apply N.max_lub; [specialize (Top q (in_eq _ _)); lia|auto using in_cons].
    - clear Top. induction ps as [|q ps IH]; [easy|]. rewrite Cons. destruct I as [->|?%IH]; lia.
  Qed.

  Lemma outline_sound e : forall σ E, outline e = Some σ -> type_of (denote E e) = σ.
  Proof.
    induction e as [| | | | | | |σ b IH|]; cbn [outline denote]; intros τ E; try easy.
    - now intros [= <-].
    - destruct outline; intros [= <-]. now erewrite lambda_type, IH.
  Qed.

  Definition normalises (f : expr -> normal_form) :=
    forall e E, has_maximum (worth E) (f e) (worth E e).

  Section StepSound.
    Variable again : expr -> normal_form.
    Hypothesis Again : normalises again.

    Lemma tidy_sound e : forall E, denote E (tidy again e) ≈ denote E e.
    Proof.
      induction e as [| | | | |ι a _| | |]; intros E; simpl; auto using lambda_eq.
      - fold (worth E (form_expr (again (At ι a)))). rewrite (form_expr_worth _ _ _ (Again _ E)).
        now apply number_amount.
      - now apply apply_proper.
    Qed.

    Lemma contract_sound E e : denote E (contract again e) ≈ denote E e.
    Proof.
      induction e as [| | | | | | | |f IH a _]; auto. cbn [contract].
      destruct (contract again f) as [| | | | | | |σ b|]; try now apply apply_proper.
      destruct holds eqn:Types; auto. apply holds_iff in Types as (τ & T & <-%equal_types_iff).
      assert (Forced : denote E (forced again b a) ≈ denote E a).
      { unfold forced. destruct (mentions 0 b), a; auto using tidy_sound. }
      rewrite denote_put_for, <- (denote_lambda E σ) by (rewrite Forced; eauto using outline_sound).
      now rewrite IH, Forced.
    Qed.

    Lemma normalise_step_sound : normalises (normalise_step again).
    Proof.
      intros e E.
      assert (Equal : forall a b, same_expr a b = true -> (worth E b <= worth E a)%N)
        by now intros a b ->%same_expr_sound.
      assert (Reduced : forall e, let c := contract again e in
        has_maximum (worth E) match c with At _ _ => again c | _ => of_atom (tidy again c) end
          (worth E e)).
      { intros d c. unfold worth at 2. rewrite <- contract_sound. fold c.
        destruct c; try apply Again; rewrite <- tidy_sound; apply (atom_maximum (worth E)). }
      induction e; try apply Reduced; cbn [normalise_step].
      3: destruct (none_negative _ &&& none_negative _) eqn:Signs; [|apply atom_maximum].
      all: unfold worth at 2; cbn [denote]; rewrite amount_number; unfold clip; cbn [is_flat].
      - apply number_maximum.
      - now apply sum_maximum.
      - now apply product_maximum.
      - now apply union_maximum.
      - now apply lowered_maximum.
      - destruct is_flat; auto using number_maximum.
    Qed.
  End StepSound.

  Theorem normalise_sound : normalises normalise.
  Proof.
    apply (recursion_ind normalises), normalise_step_sound. intros e E. apply atom_maximum.
  Qed.

  (** * Comparing *)

  (* Atoms have one head, and are compared argument by argument. *)
  Fixpoint covers_step (again : expr -> expr -> bool) a b :=
    match a, b with
    | At ι _, At κ _ => (ι =? κ) &&& (same_expr a b ||| exceeds again 0 (normalise a) (normalise b))
    | Lambda σ a, Lambda τ b => equal_types σ τ &&& covers_step again a b
    | Apply f a, Apply g b => covers_step again f g &&& covers_step again a b
    | _, _ => same_expr a b
    end.

  Definition atom_covers := recursion covers_step same_expr.

  Lemma atom_covers_sound : forall a b E, atom_covers a b = true -> denote E b ⊑ denote E a.
  Proof.
    assert (Same : forall a b E, same_expr a b = true -> denote E b ⊑ denote E a)
      by now intros a b E ->%same_expr_sound.
    unfold atom_covers. apply recursion_ind; auto. intros again Again.
    induction a as [| | | | |ι a _| |σ a IH|f IHf a IHa]; intros b E; try apply Same;
      destruct b as [| | | | |κ b| |τ b|g b]; try apply Same; cbn [covers_step].
    - intros [<-%Nat.eqb_eq Either]%both. destruct same_expr eqn:S; auto.
      apply (le_sort ι); auto. eapply exceeds_sound in Either; try apply (normalise_sound _ E).
      + unfold worth in Either. lia.
      + intros. apply amount_monotone. auto.
    - intros [<-%equal_types_iff ?]%both. apply lambda_le. auto.
    - intros []%both. apply apply_monotone; auto.
  Qed.

  Definition compare_forms (ps qs : normal_form) :=
    if exceeds atom_covers 0 ps qs then if exceeds atom_covers 1 ps qs then Strict else Weak
    else Neither.

  Definition compare_exprs a b := compare_forms (normalise a) (normalise b).

  (* What an answer says about two numbers. *)
  Definition says d (m n : N) :=
    match d with Neither => True | Weak => (n <= m)%N | Strict => (n < m)%N end.

  Lemma says_weak d m n : says d m n -> d <> Neither -> (n <= m)%N.
  Proof. destruct d; simpl; auto using N.lt_le_incl; easy. Qed.

  Theorem compare_exprs_sound E a b : says (compare_exprs a b) (worth E a) (worth E b).
  Proof.
    pose proof (fun margin => exceeds_sound atom_covers (worth E)
      (fun a b C => amount_monotone _ _ (atom_covers_sound a b E C))
      margin _ _ _ _ (normalise_sound a E) (normalise_sound b E)) as Exceeds.
    unfold compare_exprs, compare_forms. destruct (exceeds _ 0) eqn:AtLeast; [|easy].
    destruct (exceeds _ 1) eqn:Greater; [apply Exceeds in Greater|apply Exceeds in AtLeast];
      simpl; lia.
  Qed.
End Comparing.
