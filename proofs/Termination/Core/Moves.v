(* Union-beta with η-reduction, by the structure of terms. Each step is some steps of the HRS. *)
From Hrscert Require Export Reach Closure UnionBetaLoops.

Inductive contracts (W : list rule) (Γ : list type) : relation term :=
| contracts_beta s t : beta_root s t -> contracts W Γ s t
| contracts_eta s t : eta_root s t -> contracts W Γ s t
| contracts_rule ρ θ : In ρ W -> corresponds Γ ρ θ ->
    contracts W Γ (meta_instance (lhs ρ) θ) (meta_instance (rhs ρ) θ).

Inductive moves (W : list rule) (Γ : list type) : relation term :=
| moves_root s t : contracts W Γ s t -> moves W Γ s t
| moves_lam σ s t : moves W (σ :: Γ) s t -> moves W Γ (Lam σ s) (Lam σ t)
| moves_left s t u : moves W Γ s t -> moves W Γ (App s u) (App t u)
| moves_right s t u : moves W Γ s t -> moves W Γ (App u s) (App u t).
#[local] Hint Constructors contracts moves : core.

Lemma beta_eta_moves W s t : beta s t \/ eta s t -> forall Γ, moves W Γ s t.
Proof. intros [Step|Step]; induction Step; auto. Qed.

Lemma union_beta_moves W s t : union_beta W s t -> moves W [] s t.
Proof.
  intros [_ [(C & ρ & θ & I & Co & -> & ->)|]]; auto using beta_eta_moves.
  revert Co. generalize (@nil type). induction C; simpl; auto.
Qed.

Lemma moves_apps W Γ ts : forall s t, moves W Γ s t -> moves W Γ (apps s ts) (apps t ts).
Proof. induction ts; simpl; auto. Qed.

Lemma moves_apps_inv W Γ u ts : forall v, moves W Γ (apps u ts) v ->
  (exists us, in_one (moves W Γ) ts us /\ v = apps u us) \/
  (exists w, moves W Γ u w /\ v = apps w ts) \/
  (exists before t after w, ts = before ++ t :: after /\
     contracts W Γ (App (apps u before) t) w /\ v = apps w after).
Proof.
  induction ts as [|t ts IH] using rev_ind; intros v; [eauto|]. rewrite apps_snoc. intros Step.
  inversion Step as [? ? Root| |? w ? Left|? t' ? Right]; subst.
  - right. right. now exists ts, t, [], v.
  - destruct (IH _ Left)
      as [(us & [] & ->)|[(w' & ? & ->)|(before & s & after & w' & -> & ? & ->)]];
      rewrite <- apps_snoc, <- ?app_assoc; simpl; eauto 10 using in_one_step.
  - left. rewrite <- apps_snoc. eauto using in_one_step.
Qed.

Section Rules.
  Variable W : list rule.
  Hypothesis Meta : Forall meta_rule W.

  Lemma rule_is_meta ρ : In ρ W -> meta_rule ρ.
  Proof. now apply Forall_forall. Qed.

  Lemma contracts_inv Γ s t : contracts W Γ s t ->
    beta_root s t \/ eta_root s t \/ exists f σ, head_of s = Fun f σ.
  Proof.
    intros [| |ρ θ (_ & _ & (f & σ & F) & _)%rule_is_meta _]; auto.
    right. right. exists f, σ. now apply meta_head.
  Qed.

  Lemma moves_typed Γ s t : moves W Γ s t -> forall σ, typed Γ s σ -> typed Γ t σ.
  Proof.
    induction 1 as [Γ s t [| |ρ θ M%rule_is_meta C]| | |]; intros τ T;
      [eauto using typed_beta, typed_eta..| |inv T; eauto|inv T; eauto|inv T; eauto].
    erewrite (typed_unique _ _ τ (rule_type ρ) T); eauto using typed_meta_instance.
  Qed.

  Lemma moves_subst Γ s t : moves W Γ s t ->
    forall δ Δ, substitutes Γ δ Δ -> moves W Δ (subst δ s) (subst δ t).
  Proof.
    induction 1 as [Γ s t [| |ρ θ I C]| | |]; intros δ Δ D; simpl;
      auto using substitutes_up, beta_eta_moves, beta_subst, eta_subst.
    destruct D. erewrite !subst_meta_instance by eauto using rule_is_meta.
    eauto using corresponds_subst.
  Qed.

  Lemma moves_images Γ s σ : typed Γ s σ -> forall δ ε Δ,
    (forall h, star (moves W Δ) (δ h) (ε h)) -> star (moves W Δ) (subst δ s) (subst ε s).
  Proof.
    induction 1 as [|Γ σ s τ _ IH|Γ s t σ τ _ IHs _ IHt]; intros δ ε Δ E; simpl; auto.
    - apply star_map with (r := moves W (σ :: Δ)); auto. apply IH. intros h.
      heads h; simpl; auto; apply star_map with (r := moves W Δ); auto; intros;
        rewrite !rename_as_subst; eauto using moves_subst, substitutes_renaming.
    - apply rt_trans with (App (subst ε s) (subst δ t)).
      + apply (star_map (moves W Δ) _ (fun u => App u _)); auto.
      + apply (star_map (moves W Δ)); auto.
  Qed.

  Variable R : list rule.
  Hypothesis Long : Forall long_rule R.
  Hypothesis Covers : covers R W.

  (* The added variables of a reading become the bound variables of an η-expansion. *)
  Lemma reading_reaches ρ : typed_rule ρ ->
    (forall Γ δ, substitutes [] δ Γ ->
      reaches R Γ (subst δ (lhs (reading ρ))) (subst δ (rhs (reading ρ)))) ->
    forall Γ δ, substitutes [] δ Γ -> reaches R Γ (subst δ (lhs ρ)) (subst δ (rhs ρ)).
  Proof.
    destruct ρ as [l r σ]. revert l r. induction σ as [|σ _ τ IH]; auto.
    intros l r [L Rt] Reading Γ δ D. simpl in *. set (x := fresh l r σ).
    apply reaches_arrow with σ τ; eauto using substitutes_typed.
    set (ε h := match h with Free y => if var_eq_dec y x then Head (Bound 0) else shift (δ h)
                | _ => shift (δ h) end).
    assert (Old : forall s, typed [] s (σ ~> τ) -> incl (fv s) (fv l ++ fv r) ->
      App (shift (subst δ s)) (Bound 0) = subst ε (App s (Free x))).
    { intros s S F. cbn [subst ε]. destruct var_eq_dec; [|easy]. f_equal. rewrite rename_subst.
      apply subst_fv. intros [|y|] Y; auto. cbn [ε]. destruct var_eq_dec as [->|]; auto.
      destruct (fresh_is_fresh l r σ). apply F, Y. now left. }
    rewrite !Old by auto with datatypes. apply (IH (App l (Free x)) (App r (Free x))); auto.
    - split; simpl; eauto.
    - destruct D as [M K]. split; [|intros f υ; simpl; now rewrite K].
      intros [|y|] υ T; cbn [ε]; try destruct var_eq_dec as [->|]; try apply typed_shift; auto.
  Qed.

  Lemma rule_reaches ρ δ Γ :
    In ρ W -> substitutes [] δ Γ -> reaches R Γ (subst δ (lhs ρ)) (subst δ (rhs ρ)).
  Proof.
    intros (ρ' & I & T & _ & E)%Covers. apply reading_reaches; auto. clear δ Γ. intros Γ δ D.
    apply rt_step. generalize (rewrites_root R _ _ _ I D). rewrite E. simpl.
    destruct (reading_typed _ T). now erewrite !nf_instance_nf by eauto.
  Qed.

  Theorem moves_reaches Γ s t : moves W Γ s t -> forall σ, typed Γ s σ -> reaches R Γ s t.
  Proof.
    induction 1 as [Γ s t [| |ρ θ I C]| | |]; intros τ T.
    - eauto using reaches_same, nf_beta.
    - eauto using reaches_same, nf_eta.
    - pose proof (rule_is_meta _ I) as M. pose proof (substitutes_image _ _ (proj2 C)) as D.
      assert (Same : forall t, side t ρ ->
      nf Γ (instance t (to_lambda θ)) = nf Γ (meta_instance t θ)).
      { intros u S. eapply nf_beta, meta_instance_reduct; eauto.
        eapply substitutes_typed, side_typed; eauto. apply M. }
      unfold reaches. rewrite <- !Same by auto. now apply rule_reaches.
    - inv T. eauto using reaches_lam, moves_typed.
    - inv T. eapply reaches_app; eauto using moves_typed, reaches_same.
    - inv T. eapply reaches_app; eauto using moves_typed, reaches_same.
  Qed.
End Rules.
