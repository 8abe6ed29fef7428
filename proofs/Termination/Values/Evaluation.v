(* The value of a term, if each head has one. It is weakly monotone, commutes with substitution,
   and is kept by β and η. *)
From Hrscert Require Export Model.

Section Evaluation.
  Context {flat : flatness}.

  Definition environment := head -> value.
  Implicit Type E : environment.

  (* a for the innermost bound variable. *)
  Definition push a E : environment :=
    fun h => match h with Bound 0 => a | Bound (S i) => E (Bound i) | _ => E h end.

  Fixpoint eval E s :=
    match s with
    | Head h => E h
    | Lam σ s => lambda σ (fun a => eval (push a E) s)
    | App s t => eval E s · eval E t
    end.

  Definition apply_all := fold_left apply.

  Lemma eval_apps E ts : forall s, eval E (apps s ts) = apply_all (map (eval E) ts) (eval E s).
  Proof. induction ts; intros; [reflexivity|apply IHts]. Qed.

  Lemma push_le a b E E' : a ⊑ b -> (forall h, E h ⊑ E' h) -> forall h, push a E h ⊑ push b E' h.
  Proof. intros ? ? h. heads h; simpl; auto. Qed.

  Lemma eval_le s : forall E E', (forall h, E h ⊑ E' h) -> eval E s ⊑ eval E' s.
  Proof.
    induction s; intros E E' L; simpl; [auto|apply lambda_le|apply apply_monotone];
      auto using push_le.
  Qed.

  Lemma eval_lam E σ s a : type_of a = σ -> eval E (Lam σ s) · a ≈ eval (push a E) s.
  Proof. apply (lambda_apply σ (fun a => eval (push a E) s)). auto using eval_le, push_le. Qed.

  Lemma eval_rename s : forall ξ E E',
    (forall h, E (rename_head ξ h) ≈ E' h) -> eval E (rename ξ s) ≈ eval E' s.
  Proof.
    induction s as [|σ s IH|]; intros ξ E E' Same; simpl; [auto| |apply apply_proper; auto].
    apply lambda_eq. intros a _. apply IH. intros h. heads h; simpl; auto; now rewrite <- Same.
  Qed.

  Lemma eval_shift a E s : eval (push a E) (shift s) ≈ eval E s.
  Proof. apply eval_rename. now intros []. Qed.

  Lemma eval_subst s : forall δ E E',
    (forall h, eval E (δ h) ≈ E' h) -> eval E (subst δ s) ≈ eval E' s.
  Proof.
    induction s as [|σ s IH|]; intros δ E E' Same; simpl; [auto| |apply apply_proper; auto].
    apply lambda_eq. intros a _. apply IH. intros h. heads h; simpl; now rewrite ?eval_shift.
  Qed.

  (** * Typed terms *)

  Definition well_typed Γ E := forall h σ, head_type Γ h = Some σ -> type_of (E h) = σ.

  Lemma well_typed_push Γ E σ a : type_of a = σ -> well_typed Γ E -> well_typed (σ :: Γ) (push a E).
  Proof. intros A F h τ T. heads h; simpl; try now apply F. now inv T. Qed.

  Lemma eval_type Γ s σ : typed Γ s σ -> forall E, well_typed Γ E -> type_of (eval E s) = σ.
  Proof.
    induction 1 as [|Γ σ s τ _ IH|Γ s t σ τ _ IH _ _]; intros E F; cbn [eval]; auto.
    - rewrite lambda_type, IH; auto using well_typed_push.
    - now rewrite apply_type, IH.
  Qed.

  Definition keeps_value (r : relation term) :=
    forall s t, r s t -> forall Γ σ E, typed Γ s σ -> well_typed Γ E -> eval E s ≈ eval E t.

  Lemma anywhere_keeps_value r : keeps_value r -> keeps_value (anywhere r).
  Proof.
    intros Root. red. induction 1; intros Γ τ E T F; [eauto|inv T; simpl..].
    - apply lambda_eq. eauto using well_typed_push.
    - apply apply_proper; eauto.
    - apply apply_proper; eauto.
  Qed.

  Lemma star_keeps_value (r : relation term) :
    (forall s t, r s t -> forall Γ σ, typed Γ s σ -> typed Γ t σ) ->
    keeps_value r -> keeps_value (star r).
  Proof.
    intros Typed Step s t Star%clos_rt_rt1n Γ σ E T F. induction Star as [|s u t]; auto.
    transitivity (eval E u); eauto.
  Qed.

  Lemma beta_keeps_value : keeps_value (star beta).
  Proof.
    apply (star_keeps_value _ typed_beta), anywhere_keeps_value. intros ? ? [σ s t] Γ τ E T F.
    inversion T as [| |? ? ? ? Abstraction Argument]. inv Abstraction.
    etransitivity; [apply eval_lam; eauto using eval_type|].
    symmetry. apply eval_subst. intros h. now heads h.
  Qed.

  Lemma eta_keeps_value : keeps_value (star eta).
  Proof.
    apply (star_keeps_value _ typed_eta), anywhere_keeps_value. intros ? ? [σ s] Γ τ E T F.
    assert (S : typed Γ s τ) by (eapply typed_eta, T; auto). inv T.
    rewrite <- (lambda_eta _ _ _ (eval_type _ _ _ S _ F)). apply lambda_eq. intros a _. simpl.
    now rewrite eval_shift.
  Qed.

  Lemma eval_nf Γ s σ E : typed Γ s σ -> well_typed Γ E -> eval E (nf Γ s) ≈ eval E s.
  Proof.
    intros (T & L & v & [Beta _] & Eta)%nf_form F. transitivity (eval E v).
    - eapply eta_keeps_value; eauto.
    - symmetry. eapply beta_keeps_value; eauto.
  Qed.

  (* The values of δ. *)
  Definition after δ E : environment := fun h => eval E (δ h).

  Lemma well_typed_after Γ δ Δ E : substitutes Γ δ Δ -> well_typed Δ E -> well_typed Γ (after δ E).
  Proof. intros [M _] F h σ T. eapply eval_type; eauto. Qed.

  Lemma eval_instance Γ δ Δ s σ E : substitutes Γ δ Δ -> typed Γ s σ -> well_typed Δ E ->
    eval E (nf Δ (subst δ s)) ≈ eval (after δ E) s.
  Proof. intros. rewrite eval_nf by eauto using substitutes_typed. now apply eval_subst. Qed.
End Evaluation.
