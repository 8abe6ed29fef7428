(* What a formula means, and the expression that has this meaning. *)
From Hrscert Require Export Expressions Formulas.

(** * Formulas as expressions *)

(* b as something of type σ, whose arguments are its innermost bound variables. *)
Fixpoint abstract_expr σ b :=
  match σ with Sort ι => At ι b | σ ~> τ => Lambda σ (abstract_expr τ b) end.

(* f, of type σ, with arguments. Each is given the types that it brings into scope. *)
Fixpoint call_expr f σ (args : list (list type -> expr)) :=
  match args with
  | [] => f
  | a :: args =>
      call_expr (Apply f (abstract_expr (source σ) (a (argument_types (source σ))))) (target σ) args
  end.

Fixpoint formula_expr scope e :=
  match e with
  | Number n => Constant n
  | Argument i args =>
      match nth_error scope (pred i) with
      | Some σ => At (result_sort σ) (call_expr (Unknown (Bound (length scope - S (pred i)))) σ
          (map (fun a more => formula_expr (scope ++ more) a) args))
      | None => Constant 0
      end
  | Sum es => fold_right Plus (Constant 0) (map (formula_expr scope) es)
  | Product es => fold_right Times (Constant 1) (map (formula_expr scope) es)
  | Max es => fold_right Maximum (Constant 0) (map (formula_expr scope) es)
  | Subtract e n => Minus (formula_expr scope e) n
  end.

Definition symbol_expr σ e := abstract_expr σ (formula_expr (argument_types σ) e).

Section Meaning.
  Context {flat : flatness}.
  Implicit Types (F G : list value -> N) (xs ys : list value).

  (** * Values, by the number that they yield for all their arguments *)

  Fixpoint abstract σ F :=
    match σ with
    | Sort ι => number ι (F [])
    | σ ~> τ => lambda σ (fun x => abstract τ (fun xs => F (x :: xs)))
    end.

  Definition suit σ xs := map type_of xs = argument_types σ.
  Definition is_monotone F := forall xs ys, Forall2 value_le xs ys -> (F xs <= F ys)%N.

  Lemma abstract_type σ : forall F, type_of (abstract σ F) = σ.
  Proof. induction σ; intros; cbn [abstract]; [|rewrite lambda_type, IHσ2]; auto. Qed.

  Lemma abstract_le σ : forall F G,
    (forall xs, suit σ xs -> (F xs <= G xs)%N) -> abstract σ F ⊑ abstract σ G.
  Proof.
    unfold suit. induction σ as [|σ _ τ IH]; intros F G L; simpl; [now apply number_monotone, L|].
    apply lambda_le. intros x X. apply IH. intros xs Xs. apply L. simpl. congruence.
  Qed.

  Lemma all_le_refl xs : Forall2 value_le xs xs.
  Proof. induction xs; auto. Qed.

  Lemma abstract_apply σ τ F x : is_monotone F -> type_of x = σ ->
    abstract (σ ~> τ) F · x ≈ abstract τ (fun xs => F (x :: xs)).
  Proof.
    intros Mono. apply (lambda_apply σ (fun x => abstract τ (fun xs => F (x :: xs)))).
    auto 6 using abstract_le, all_le_refl.
  Qed.

  Lemma apply_all_le xs ys : Forall2 value_le xs ys ->
    forall f g, f ⊑ g -> apply_all xs f ⊑ apply_all ys g.
  Proof. induction 1 as [|x y xs ys L _ IH]; simpl; auto. intros. now apply IH, apply_monotone. Qed.

  #[export] Instance apply_all_proper xs : Proper (value_eq ==> value_eq) (apply_all xs).
  Proof. intros f g []. split; auto using apply_all_le, all_le_refl. Qed.

  Lemma abstract_apply_all σ : forall F xs, is_monotone F -> suit σ xs ->
    apply_all xs (abstract σ F) ≈ number (result_sort σ) (F xs).
  Proof.
    induction σ as [|σ _ τ IH]; intros F [|x xs] Mono [=]; auto.
    change (apply_all xs (abstract (σ ~> τ) F · x) ≈ number (result_sort τ) (F (x :: xs))).
    rewrite abstract_apply by auto. apply (IH (fun xs => F (x :: xs))); auto. red. auto.
  Qed.

  (** * Formulas *)

  Definition call := fold_left (fun x F => x · abstract (source (type_of x)) F).

  (* The number that e yields, if the variables 1 to n are the xs. One out of scope is 0. *)
  Fixpoint meaning xs e : N :=
    match e with
    | Number n => n
    | Argument i args =>
        match nth_error xs (pred i) with
        | Some x => amount (call (map (fun a ys => meaning (xs ++ ys) a) args) x)
        | None => 0
        end
    | Sum es => fold_right N.add 0 (map (meaning xs) es)
    | Product es => fold_right N.mul 1 (map (meaning xs) es)
    | Max es => fold_right N.max 0 (map (meaning xs) es)
    | Subtract e n => meaning xs e - n
    end%N.

  Definition symbol_value σ e := abstract σ (fun xs => meaning xs e).

  (* The ys are at least the xs, in the places that count. *)
  Definition grow_at (counts : nat -> bool) xs ys :=
    length xs = length ys /\
    forall k x y, counts k = true -> nth_error xs k = Some x -> nth_error ys k = Some y -> x ⊑ y.

  Lemma grow_at_app counts xs ys zs : grow_at counts xs ys -> grow_at counts (xs ++ zs) (ys ++ zs).
  Proof.
    intros [Length L]. split; [rewrite !app_length; lia|]. intros k x y C.
    destruct (Nat.lt_ge_cases k (length xs)); [rewrite !nth_error_app1 by lia; eauto|].
    rewrite !nth_error_app2, Length by lia. now intros -> [= ->].
  Qed.

  Lemma meaning_le counts e : forall xs ys, (forall k, uses k e = true -> counts k = true) ->
    grow_at counts xs ys -> (meaning xs e <= meaning ys e)%N.
  Proof.
    induction e as [e IH] using operands_ind. intros xs ys Uses Grow.
    assert (Parts : Forall (fun a => forall xs ys,
      grow_at counts xs ys -> (meaning xs a <= meaning ys a)%N) (operands e)).
    { rewrite Forall_forall in *. intros a I ? ?. apply IH; auto. intros k U.
      eapply Uses, has_part_operand; eauto. }
    clear IH.
    destruct e as [|i args|es|es|es|e]; simpl in Parts; cbn [meaning]; [easy| |clear Uses..].
    2-4: induction Parts; simpl;
      auto using N.le_refl, N.add_le_mono, N.mul_le_mono, N.max_le_compat.
    - pose proof Grow as [Length L]. specialize (L (pred i)).
      destruct (nth_error xs _) as [x|] eqn:X; [|lia].
      destruct (nth_error ys _) as [y|] eqn:Y;
        [|apply nth_error_None in Y; rewrite <- Length in Y; apply nth_error_None in Y; congruence].
      assert (XY : x ⊑ y) by (apply L; auto; apply Uses; cbn; now rewrite Nat.eqb_refl).
      apply amount_monotone. clear Uses L X Y. revert x y XY.
      induction Parts as [|a args A _ IH]; simpl; auto. intros x y XY. apply IH.
      rewrite (le_type _ _ XY). apply apply_monotone; auto using abstract_le, grow_at_app.
    - apply N.sub_le_mono_r, (Forall_inv Parts), Grow.
  Qed.

  Lemma all_le_grow_at counts xs ys : Forall2 value_le xs ys -> grow_at counts xs ys.
  Proof.
    intros L. split; [induction L; simpl; auto|]. intros k x y _. revert k.
    induction L; intros []; simpl; eauto; try easy. now intros [= <-] [= <-].
  Qed.

  Lemma grow_everywhere xs : forall ys, grow_at (fun _ => true) xs ys -> Forall2 value_le xs ys.
  Proof.
    induction xs as [|x xs IH]; intros [|y ys] [[=] L]; constructor; [now apply (L 0)|].
    apply IH. split; auto. intros k. apply (L (S k)).
  Qed.

  Lemma meaning_monotone e : is_monotone (fun xs => meaning xs e).
  Proof. intros xs ys L. apply (meaning_le (fun _ => true)); auto using all_le_grow_at. Qed.

  (** * The expression of a formula is right *)

  Definition push_all := fold_left (fun E x => push x E).

  Lemma push_all_nth E xs : forall k x,
    nth_error xs k = Some x -> push_all xs E (Bound (length xs - S k)) = x.
  Proof.
    induction xs as [|y xs IH] using rev_ind; intros k x X; [now destruct k|].
    unfold push_all. rewrite fold_left_app, app_length. simpl.
    destruct (Nat.lt_ge_cases k (length xs)).
    - rewrite nth_error_app1 in X by auto.
      replace (length xs + 1 - S k) with (S (length xs - S k)) by lia. now apply IH.
    - rewrite nth_error_app2 in X by auto. replace (length xs + 1 - S k) with 0 by lia.
      destruct (k - length xs) as [|[]]; now inv X.
  Qed.

  Lemma denote_abstract_expr b σ : forall E F,
    (forall xs, suit σ xs -> worth (push_all xs E) b = F xs) ->
    denote E (abstract_expr σ b) ≈ abstract σ F.
  Proof.
    unfold suit. induction σ as [|σ _ τ IH]; intros E F Same; simpl; [now rewrite <- Same|].
    apply lambda_eq. intros x X. apply IH. intros xs Xs. apply (Same (x :: xs)). simpl. congruence.
  Qed.

  Lemma call_result Fs : forall x, result_sort (type_of (call Fs x)) = result_sort (type_of x).
  Proof.
    induction Fs as [|F Fs IH]; intros; simpl; auto. rewrite IH, apply_type. now destruct type_of.
  Qed.

  Lemma formula_expr_worth E e :
    forall xs, worth (push_all xs E) (formula_expr (map type_of xs) e) = meaning xs e.
  Proof.
    unfold worth. induction e as [e Parts] using operands_ind. intros xs.
    destruct e as [|i args|es|es|es|e]; simpl in Parts; cbn [meaning formula_expr].
    3-5: induction Parts; simpl; rewrite amount_plain; congruence.
    - apply amount_plain.
    - rewrite nth_error_map, map_length.
      destruct nth_error as [x|] eqn:X; simpl; [|apply amount_plain].
      rewrite amount_number, <- (clip_amount (call _ _)), call_result. f_equal. apply amount_proper.
      assert (Head : denote (push_all xs E) (Unknown (Bound (length xs - S (pred i)))) ≈ x).
      { simpl. now erewrite push_all_nth by eauto. }
      clear X. revert x Head. generalize (Unknown (Bound (length xs - S (pred i)))).
      induction Parts as [|a args A _ IH]; simpl; auto. intros f x Head.
      erewrite <- IH, apply_type; [reflexivity|]. apply apply_proper, denote_abstract_expr; auto.
      intros ys <-. rewrite <- map_app, <- A. unfold push_all. now rewrite fold_left_app.
    - simpl. now rewrite amount_plain, (Forall_inv Parts).
  Qed.

  Lemma denote_symbol_expr E σ e : denote E (symbol_expr σ e) ≈ symbol_value σ e.
  Proof. apply denote_abstract_expr. intros xs <-. apply formula_expr_worth. Qed.
End Meaning.
