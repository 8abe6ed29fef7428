(* The expressions that are strict in a variable. One that is strict in all the arguments of its
   symbol denotes a strict function. *)
From Hrscert Require Export Meaning Strictness.
#[local] Existing Instance no_flat_sorts.

Definition is_positive e := match e with Number (Npos _) => true | _ => false end.

(* Whether the test holds of each variable that the type σ adds to the scope. *)
Definition for_all_new (test : list type -> nat -> bool) scope σ :=
  forallb (test (scope ++ argument_types σ)) (seq (length scope) (length (argument_types σ))).

(* Variable k is counted from 0. *)
Fixpoint strict_in e scope k :=
  match e with
  | Argument i args =>
      (pred i =? k) &&& holds (nth_error scope k)
        ((fix all args σ :=
           match args, σ with
           | [], Sort _ => true
           | a :: args, σ ~> τ => for_all_new (strict_in a) scope σ &&& all args τ
           | _, _ => false
           end) args)
  | Sum es => existsb (fun e => strict_in e scope k) es
  | Product es =>
      (fix one es :=
         match es with
         | [] => false
         | e :: es =>
             if is_positive e then one es else strict_in e scope k &&& forallb is_positive es
         end) es
  | _ => false
  end.

(* The xs are at least the ys, and beat them in place k. *)
Definition ahead_at k xs ys := Forall2 value_le ys xs /\
  exists x y, nth_error xs k = Some x /\ nth_error ys k = Some y /\ y ⊑ x /\ beats (type_of x) x y.

Lemma ahead_at_app k xs ys zs : ahead_at k xs ys -> ahead_at (length zs + k) (zs ++ xs) (zs ++ ys).
Proof. intros Ahead. induction zs as [|z zs [L IH]]; auto. split; simpl; auto. Qed.

Lemma abstract_margin σ : forall F G, is_monotone G ->
  (forall xs, suit σ xs -> (G xs < F xs)%N) -> 1 ⊕ abstract σ G ⊑ abstract σ F.
Proof.
  unfold suit. induction σ as [ι|σ _ τ IH]; intros F G Mono Less.
  - apply (margin_sort ι); auto. cbn [abstract]. rewrite !amount_exact.
    specialize (Less [] eq_refl). lia.
  - rewrite (add_arrow σ τ) by apply abstract_type. apply lambda_le. intros x X.
    rewrite abstract_apply by auto. apply IH; [red; auto|].
    intros xs Xs. apply Less. simpl. congruence.
Qed.

Lemma abstract_strict σ : forall F, is_monotone F ->
  (forall k xs ys, suit σ xs -> ahead_at k xs ys -> (F ys < F xs)%N) -> strict σ (abstract σ F).
Proof.
  unfold suit. induction σ as [|σ _ τ IH]; intros F Mono Less; [easy|]. intros a A. split.
  - rewrite abstract_apply by auto. apply IH; [red; auto|]. intros k xs ys Xs Ahead.
    apply (Less (S k)); [simpl; congruence|now apply (ahead_at_app _ _ _ [a])].
  - intros b L B. rewrite !abstract_apply by now rewrite ?(le_type _ _ L).
    apply abstract_margin; [red; auto|]. intros xs Xs. apply (Less 0); [simpl; congruence|].
    split; [auto using all_le_refl|]. exists a, b. now rewrite A.
Qed.

Definition rises_with e := forall k xs ys,
  strict_in e (map type_of xs) k = true -> ahead_at k xs ys -> (meaning ys e < meaning xs e)%N.

Lemma new_variables_strict e zs σ : rises_with e ->
  for_all_new (strict_in e) (map type_of zs) σ = true ->
  strict σ (abstract σ (fun xs => meaning (zs ++ xs) e)).
Proof.
  unfold for_all_new. rewrite forallb_forall. intros Rises All. apply abstract_strict.
  - intros xs ys L. apply meaning_monotone, Forall2_app; auto using all_le_refl.
  - intros k xs ys Xs Ahead. apply (Rises (length zs + k)); [|now apply ahead_at_app].
    rewrite map_app, Xs. apply All, in_seq. rewrite <- Xs, !map_length.
    destruct Ahead as (_ & x & _ & X & _). enough (k < length xs) by lia.
    apply nth_error_Some. congruence.
Qed.

Lemma positive_meaning e : is_positive e = true -> exists p, forall xs, meaning xs e = Npos p.
Proof. destruct e as [[|p]| | | | |]; try easy. now exists p. Qed.

Lemma positive_product es :
  forallb is_positive es = true -> exists p, forall xs, meaning xs (Product es) = Npos p.
Proof.
  induction es as [|e es IH]; [now exists xH|].
  intros [[p P]%positive_meaning [q Q]%IH]%andb_prop. exists (p * q)%positive. intros xs.
  cbn [meaning map fold_right] in *. now rewrite P, Q.
Qed.

Theorem strict_in_sound e : rises_with e.
Proof.
  induction e as [e Parts] using operands_ind. intros k xs ys Strict Ahead.
  pose proof (proj1 Ahead) as Le.
  destruct e as [|i args|es|es| |]; try easy; cbn [operands strict_in] in Parts, Strict.
  - apply both in Strict as [<-%Nat.eqb_eq Strict]. destruct Ahead as (_ & x & y & X & Y & L & B).
    rewrite nth_error_map, X in Strict. cbn [meaning holds option_map] in *.
    rewrite X, Y. clear X Y.
    revert x y L B Strict. induction Parts as [|a args A _ IH]; intros x y L B;
      destruct (type_of x) as [|σ τ] eqn:Tx; try easy.
    intros [New Rest]%both. cbn [map call fold_left]. rewrite (le_type _ _ L), Tx. cbn [source].
    assert (Arguments :
      abstract σ (fun zs => meaning (ys ++ zs) a) ⊑ abstract σ (fun zs => meaning (xs ++ zs) a)).
    { apply abstract_le. intros. apply meaning_monotone, Forall2_app; auto using all_le_refl. }
    apply IH; rewrite ?(result_type _ _ _ _ Tx); [now apply apply_monotone| |exact Rest].
    eapply beats_le; [apply B; auto using abstract_type, new_variables_strict|].
    now apply apply_monotone.
  - induction Parts as [|e es E _ IH]; [easy|].
    pose proof (meaning_monotone e _ _ Le). pose proof (meaning_monotone (Sum es) _ _ Le).
    cbn [meaning map fold_right] in *.
    apply orb_prop in Strict as [Here|Later%IH]; [apply (E k xs ys) in Here; auto|]; lia.
  - induction Parts as [|e es E _ IH]; [easy|]. destruct (is_positive e) eqn:Positive.
    + apply positive_meaning in Positive as [p P]. apply IH in Strict.
      cbn [meaning map fold_right] in *. rewrite !P. nia.
    + apply both in Strict as [Here [p P]%positive_product]. apply (E k xs ys) in Here; auto.
      cbn [meaning map fold_right] in *. rewrite !P. nia.
Qed.

(** * The algebra of an interpretation *)

Definition strictly_monotone (I : interpretation) :=
  forallb (fun entry => match entry with
    | (Head (Fun _ σ), e) => for_all_new (strict_in e) [] σ | _ => false
    end) I.

(* A symbol with no entry gets some strict value. *)
Definition algebra_of (I : interpretation) : algebra := fun f σ =>
  match entry_of I f σ with Some e => symbol_value σ e | None => total_size σ end.

Theorem algebra_of_strict I : strictly_monotone I = true -> strict_algebra (algebra_of I).
Proof.
  unfold strictly_monotone, algebra_of. rewrite forallb_forall. intros All f σ.
  destruct entry_of as [e|] eqn:Entry; [|split; [apply total_size_type|apply sizes_are_strict]].
  split; [apply abstract_type|]. apply entry_of_in, All in Entry.
  now apply (new_variables_strict e [] σ (strict_in_sound e)).
Qed.
