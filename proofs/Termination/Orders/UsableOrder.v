(* How a lawful order ends a chain. It compares the arguments of the pairs after a translation m,
   under which no step increases. If all rules are oriented, then m can be the identity. *)
From Hrscert Require Export HrsComputable Order.

Lemma long_map_arguments Γ (h : head) ss ι f : typed Γ (apps h ss) (Sort ι) ->
  (forall s σ, In s ss -> typed Γ s σ -> long Γ (f s) σ) -> long Γ (apps h (map f ss)) (Sort ι).
Proof.
  intros T Long. apply long_apps.
  - apply typed_apps in T as (σ & H & Takes). eapply takes_typed, H. clear H.
    induction Takes; constructor; auto with datatypes.
  - intros ? (s & <- & I)%in_map_iff. destruct (typed_argument _ _ _ _ _ T I). eauto.
Qed.

Lemma long_spine Γ (h : head) ss σ : long Γ (apps h ss) σ -> exists ι, σ = Sort ι.
Proof. intros L. eapply long_not_lam, head_not_lam; [exact L|now rewrite head_of_apps]. Qed.

Lemma long_choose O Γ ι s t :
  long Γ s (Sort ι) -> long Γ t (Sort ι) -> long Γ (choose O ι s t) (Sort ι).
Proof.
  intros S T. apply long_apps; [|intros u [<-|[<-|[]]]; eauto].
  repeat apply typed_app with (Sort ι); auto.
Qed.

Lemma long_choices O Γ ι s ts : long Γ s (Sort ι) -> (forall t, In t ts -> long Γ t (Sort ι)) ->
  long Γ (fold_right (choose O ι) s ts) (Sort ι).
Proof. intros S. induction ts; simpl; auto 6 using long_choose. Qed.

Definition on_arguments (m : term -> term) s := apps (head_of s) (map m (arguments s)).

Lemma on_arguments_apps m (h : head) ss : on_arguments m (apps h ss) = apps h (map m ss).
Proof. unfold on_arguments. now rewrite head_of_apps, arguments_apps. Qed.

Lemma on_arguments_id s : on_arguments (fun s => s) s = s.
Proof. unfold on_arguments. now rewrite map_id, apps_arguments. Qed.

Section Lawful.
  Variable O : ordering.
  Hypothesis Laws : lawful O.

  (** * The laws, without their side conditions *)

  (* s ≳ t, and both are βη-long terms of one type. *)
  Definition no_less Γ s t := exists σ, long Γ s σ /\ long Γ t σ /\ at_least O Γ s t σ.

  Lemma no_less_at Γ s t σ : no_less Γ s t -> typed Γ s σ -> at_least O Γ s t σ.
  Proof. intros (τ & S & _ & ?) T. now rewrite (typed_unique Γ s σ τ) by auto. Qed.

  Lemma no_less_refl Γ s σ : long Γ s σ -> no_less Γ s s.
  Proof. exists σ. auto using at_least_refl. Qed.

  Lemma no_less_trans Γ s t u : no_less Γ s t -> no_less Γ t u -> no_less Γ s u.
  Proof.
    intros (σ & S & T & ST) (τ & T' & U & TU). rewrite (typed_unique Γ t τ σ) in * by auto.
    exists σ. eauto using at_least_trans.
  Qed.

  Lemma no_less_lam Γ σ s t : no_less (σ :: Γ) s t -> no_less Γ (Lam σ s) (Lam σ t).
  Proof. intros (τ & S & T & ST). exists (σ ~> τ). rewrite !long_lam. auto using at_least_lam. Qed.

  Lemma no_less_map Γ (h : head) (f g : term -> term) ss ι :
    long Γ (apps h (map f ss)) (Sort ι) -> long Γ (apps h (map g ss)) (Sort ι) ->
    (forall i s, regards O h i = true -> nth_error ss i = Some s -> no_less Γ (f s) (g s)) ->
    no_less Γ (apps h (map f ss)) (apps h (map g ss)).
  Proof.
    intros F G Each. exists (Sort ι). do 2 (split; auto). apply at_least_apps; auto.
    intros i s t σ Regarded. rewrite !nth_error_map.
    destruct (nth_error ss i) eqn:E; intros [= <-] [= <-] S _. eauto using no_less_at.
  Qed.

  Lemma no_less_argument Γ (h : head) before s t after σ :
    long Γ (apps h (before ++ s :: after)) σ -> no_less Γ s t ->
    no_less Γ (apps h (before ++ s :: after)) (apps h (before ++ t :: after)).
  Proof.
    intros L ST. destruct (long_spine _ _ _ _ L) as [ι ->]. pose proof ST as (τ & S & T & _).
    assert (L' : long Γ (apps h (before ++ t :: after)) (Sort ι)).
    { apply long_apps; [eapply typed_replace_argument; eauto|].
      intros u [|[<-|]]%in_app_or; eauto; eapply long_argument; eauto with datatypes. }
    exists (Sort ι). do 2 (split; auto). apply at_least_apps; auto.
    intros i u v υ _ U V Lu _. apply no_less_at; auto. clear L L'. revert i U V.
    induction before as [|a before IH]; intros [|i]; simpl; eauto; try congruence;
      intros -> [= <-] || intros [= ->] [= <-]; eauto using no_less_refl.
  Qed.

  Lemma no_less_choices Γ ι s ts : long Γ s (Sort ι) -> (forall t, In t ts -> long Γ t (Sort ι)) ->
    forall t, In t (s :: ts) -> no_less Γ (fold_right (choose O ι) s ts) t.
  Proof.
    intros S. induction ts as [|u ts IH]; intros Ts t I.
    - destruct I as [<-|[]]. eauto using no_less_refl.
    - cbn [fold_right]. set (rest := fold_right _ s ts) in *.
      assert (U : long Γ u (Sort ι)) by auto with datatypes.
      assert (Rest : long Γ rest (Sort ι)) by (apply long_choices; auto with datatypes).
      destruct (at_least_choose O Laws _ _ _ _ U Rest).
      assert (t = u \/ In t (s :: ts)) as [->|] by (destruct I as [|[|]]; simpl; auto);
        [|apply no_less_trans with rest; [|auto with datatypes]];
        exists (Sort ι); auto using long_choose.
  Qed.

  Lemma no_less_oriented Γ ρ δ : long_rule ρ -> substitutes [] δ Γ -> orient O ρ <> Neither ->
    no_less Γ (nf Γ (subst δ (lhs ρ))) (nf Γ (subst δ (rhs ρ))).
  Proof. exists (rule_type ρ). auto 7 using orient_weak, nf_long, side_instance_typed. Qed.

  Lemma no_less_rewrites R Γ s t :
    Forall long_rule R -> (forall ρ, In ρ R -> orient O ρ <> Neither) ->
    rewrites R Γ s t -> forall σ, long Γ s σ -> no_less Γ s t.
  Proof.
    intros Long Oriented. induction 1 as [|Γ σ s t _ IH|Γ h before s t after _ IH]; intros τ L.
    - eauto using no_less_oriented, rule_is_long.
    - pose proof (long_typed _ _ _ L) as T. inv T. rewrite long_lam in L. eauto using no_less_lam.
    - destruct (long_argument _ _ _ _ s L); eauto using in_elt, no_less_argument.
  Qed.

  (** * Chains *)

  Variables (Σ : setting) (m : term -> term).
  Notation step := (rewrites (system_of Σ) []).
  Hypothesis Long : Forall long_rule (system_of Σ).
  Hypothesis Translates : forall s σ, long [] s σ -> long [] (m s) σ.
  Hypothesis Steps : forall s t σ,
    long [] s σ -> terminates step s -> step s t -> no_less [] (m s) (m t).

  Lemma no_less_star s t σ :
    star step s t -> long [] s σ -> terminates step s -> no_less [] (m s) (m t).
  Proof.
    induction 1 as [| |s u t SU IHs _ IHt]; intros L Ends; eauto using no_less_refl.
    apply no_less_trans with (m u); eauto using star_rewrites_long, terminates_star.
  Qed.

  Lemma no_less_arguments (h : head) ss ts : Forall2 (fun s t => no_less [] (m s) (m t)) ss ts ->
    forall before σ, long [] (apps h (before ++ map m ss)) σ ->
    no_less [] (apps h (before ++ map m ss)) (apps h (before ++ map m ts)).
  Proof.
    induction 1 as [|s t ss ts ST _ IH]; simpl; intros before σ L; [eauto using no_less_refl|].
    pose proof (no_less_argument _ _ _ _ _ _ _ L ST) as First. apply (no_less_trans _ _ _ _ First).
    destruct First as (τ & _ & L' & _). specialize (IH (before ++ [m t]) τ).
    rewrite <- !app_assoc in IH. auto.
  Qed.

  Definition translated δ s := on_arguments m (nf [] (subst δ s)).

  Lemma no_less_links ρ δ ρ' δ' : link Σ ρ δ -> link Σ ρ' δ' -> leads_to Σ (rhs ρ) δ (lhs ρ') δ' ->
    no_less [] (translated δ (rhs ρ)) (translated δ' (lhs ρ')).
  Proof.
    intros [Lρ Marked D _ Computable _] [Lρ' _ D' _ _ _] [Heads Reaches].
    pose proof (side_instance_typed _ _ _ _ Lρ D (side_rhs _)) as T%nf_long.
    unfold translated. rewrite (nf_redex ρ') by auto.
    destruct Lρ as (_ & _ & Right & _), Lρ' as (_ & _ & _ & f & σ & F). rewrite F, Marked in *.
    erewrite (nf_rigid_instance []) in * by eauto. rewrite !on_arguments_apps.
    apply no_less_arguments with (before := []) (σ := marked_sort).
    - pose proof (fun s => long_argument _ _ _ _ s T) as Arguments. clear T.
      rewrite <- !(map_map (subst _) (nf [])) in *. unfold arguments_under in *.
      induction Reaches as [|s t ss ts ST _ IH]; constructor; inv Computable;
        simpl in Arguments; auto.
      destruct (Arguments (nf [] s)); eauto using no_less_star, hrs_computable_terminates.
    - apply long_map_arguments; auto. intros s τ I S. destruct (long_argument _ _ _ _ _ T I).
      eauto using long_retype.
  Qed.

  (* Each link, translated, has an instance of its pair in between. *)
  Theorem order_ends P p δ (ε : nat -> head -> term) : chain Σ P p δ ->
    (forall i, substitutes [] (ε i) [] /\
       no_less [] (translated (δ i) (lhs (snd (p i)))) (nf [] (subst (ε i) (lhs (snd (p i))))) /\
       no_less [] (nf [] (subst (ε i) (rhs (snd (p i))))) (translated (δ i) (rhs (snd (p i))))) ->
    (forall i, orient O (snd (p i)) <> Neither) ->
    exists n, forall i, n <= i -> orient O (snd (p i)) <> Strict.
  Proof.
    intros [_ _ Links Leads] Between Oriented.
    set (l i := nf [] (subst (ε i) (lhs (snd (p i))))).
    set (r i := nf [] (subst (ε i) (rhs (snd (p i))))).
    assert (Sides : forall i, long [] (l i) marked_sort /\ long [] (r i) marked_sort).
    { intros i. destruct (Links i) as [Lρ <-], (Between i) as [E _].
      split; apply nf_long, side_instance_typed; auto. }
    destruct (greater_ends O Laws l r Sides) as [n Never].
    - intros i. destruct (Sides i), (Between i) as (E & _ & Right).
      destruct (Between (S i)) as (_ & Left & _).
      split; apply no_less_at; auto; [apply no_less_oriented; auto; apply (Links i)|].
      apply (no_less_trans _ _ _ _ Right). eapply no_less_trans, Left. now apply no_less_links.
    - exists n. intros i Late Falls. apply (Never i Late). destruct (Links i), (Between i).
      now apply orient_strict.
  Qed.
End Lawful.
