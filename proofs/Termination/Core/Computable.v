(* Computability with accessibility, for any steps on closed terms. The arguments of an accessible
   function have sorts of a lower rank, so the definition goes through the ranks one by one. *)
From Hrscert Require Export Readings.

Fixpoint result_sort σ := match σ with Sort ι => ι | _ ~> τ => result_sort τ end.
Fixpoint argument_types σ := match σ with Sort _ => [] | σ ~> τ => σ :: argument_types τ end.

Section Ranks.
  Variable rank : nat -> N.

  (* Each sort in σ has a rank below n. *)
  Fixpoint below n σ :=
    match σ with Sort ι => (rank ι <? n)%N | σ ~> τ => below n σ &&& below n τ end.

  (* An argument of type σ is accessible in a symbol whose result is ι. *)
  Definition accessible ι σ :=
    (rank (result_sort σ) <=? rank ι)%N &&& forallb (below (rank ι)) (argument_types σ).

  (* A term has the accessible arguments of its view, which is itself or its normal form. *)
  Variables (step : relation term) (view : term -> term).

  (* A predicate on the terms of each sort, extended to all types. *)
  Fixpoint hereditary (P : nat -> term -> Prop) σ s : Prop :=
    typed [] s σ /\
    match σ with
    | Sort ι => P ι s
    | σ ~> τ => forall t, hereditary P σ t -> hereditary P τ (App s t)
    end.

  Definition all_arguments P σ ts := Forall2 (hereditary P) (argument_types σ) ts.

  (* Each term comes with its sort. The smaller one stands first, as Acc wants it. *)
  Inductive successor (P : nat -> term -> Prop) : relation (nat * term) :=
  | successor_step ι s t : step s t -> successor P (ι, t) (ι, s)
  | successor_argument ι u f τ ss s σ ts :
      view u = apps (Fun f τ) ss -> In s ss -> typed [] s σ -> accessible ι σ = true ->
      all_arguments P σ ts -> successor P (result_sort σ, apps s ts) (ι, u)
  (* For application symbols: one argument, applied to others. *)
  | successor_applied ι u f τ ss s ts :
      view u = apps (Fun f τ) ss -> incl (s :: ts) ss -> typed [] (apps s ts) (Sort ι) ->
      successor P (ι, apps s ts) (ι, u).

  (* Right for the sorts of a rank below n. *)
  Fixpoint stage n ι s : Prop :=
    match n with 0 => False | S n => Acc (successor (stage n)) (ι, s) end.

  Definition computable_body ι := stage (S (N.to_nat (rank ι))) ι.
  Definition computable := hereditary computable_body.

  Definition agree_below n (P Q : nat -> term -> Prop) :=
    forall ι s, (rank ι < n)%N -> P ι s <-> Q ι s.

  Lemma hereditary_agree n P Q : agree_below n P Q ->
    forall σ, below n σ = true -> forall s, hereditary P σ s <-> hereditary Q σ s.
  Proof.
    intros A. induction σ as [ι|σ IHσ τ IHτ]; simpl.
    - intros L%N.ltb_lt s. now rewrite (A ι s L).
    - intros [Bσ Bτ]%both s. now setoid_rewrite (IHσ Bσ); setoid_rewrite (IHτ Bτ).
  Qed.

  Lemma successor_agree P Q x :
    Acc (successor P) x -> agree_below (rank (fst x)) P Q -> Acc (successor Q) x.
  Proof.
    induction 1 as [x _ IH]. intros A. constructor. intros y S.
    destruct S as [|ι u f τ ss s σ ts V I T Access Args|];
      [apply IH; auto; now constructor| |apply IH; auto; eapply successor_applied; eauto].
    pose proof Access as [L%N.leb_le B]%both. apply IH.
    - eapply successor_argument; eauto. unfold all_arguments in *. clear Access.
      induction Args; constructor; simpl in B; apply andb_prop in B as []; auto.
      now apply (hereditary_agree _ _ _ A).
    - intros κ t K. apply A. simpl in *. lia.
  Qed.

  Lemma successor_agree_iff P Q ι s :
    agree_below (rank ι) P Q -> Acc (successor P) (ι, s) <-> Acc (successor Q) (ι, s).
  Proof.
    intros A. split; intros H; apply (successor_agree _ _ _ H); [|intros ? ? ?; symmetry]; auto.
  Qed.

  Lemma stage_stable n : forall m ι s,
    N.to_nat (rank ι) < n -> N.to_nat (rank ι) < m -> stage n ι s <-> stage m ι s.
  Proof.
    induction n as [|n IH]; intros [|m] ι s ? ?; try lia.
    apply successor_agree_iff. intros κ t K. apply IH; lia.
  Qed.

  Notation descends := (successor computable_body).

  (* All that is used of the definition: a term of a sort is computable if its successors are. *)
  Theorem computable_sort ι s :
    computable (Sort ι) s <-> typed [] s (Sort ι) /\ Acc descends (ι, s).
  Proof.
    apply and_iff_compat_l, successor_agree_iff. intros κ t K. apply stage_stable; lia.
  Qed.

  Lemma computable_typed σ s : computable σ s -> typed [] s σ.
  Proof. destruct σ; now intros []. Qed.

  Lemma computable_app σ τ s t : computable (σ ~> τ) s -> computable σ t -> computable τ (App s t).
  Proof. intros [_ F]. apply F. Qed.

  Definition computable_arguments := all_arguments computable_body.

  Lemma computable_arguments_take σ : forall ts,
    computable_arguments σ ts -> takes [] σ ts (Sort (result_sort σ)).
  Proof. induction σ; intros ts A; inv A; constructor; auto using computable_typed. Qed.

  Lemma computable_iff σ : forall s, computable σ s <->
    typed [] s σ /\
    forall ts, computable_arguments σ ts -> computable (Sort (result_sort σ)) (apps s ts).
  Proof.
    induction σ as [ι|σ _ τ IH]; intros s; split.
    - split; auto using computable_typed. intros ts A. now inv A.
    - intros [_ F]. apply (F []). constructor.
    - intros [T F]. split; auto. intros ts A. inv A. now apply (IH (App s y)); [apply F|].
    - intros [T F]. split; auto. intros t C. apply IH. split; eauto using computable_typed.
      intros ts A. apply (F (t :: ts)). now constructor.
  Qed.

  Lemma computable_accessible ι u f τ ss s σ : computable (Sort ι) u ->
    view u = apps (Fun f τ) ss -> In s ss -> typed [] s σ -> accessible ι σ = true ->
    computable σ s.
  Proof.
    intros [_ A]%computable_sort V I T Access. apply computable_iff. split; auto. intros ts Args.
    apply computable_sort. split; eauto using takes_typed, computable_arguments_take.
    apply A. eapply successor_argument; eauto.
  Qed.

  Lemma computable_applied ι u f τ ss s ts : computable (Sort ι) u ->
    view u = apps (Fun f τ) ss -> incl (s :: ts) ss -> typed [] (apps s ts) (Sort ι) ->
    computable (Sort ι) (apps s ts).
  Proof.
    rewrite !computable_sort. intros [_ A] V I T. split; auto.
    apply A. eapply successor_applied; eauto.
  Qed.

  (* s is computable at the type that it has. *)
  Definition is_computable s := exists σ, computable σ s.

  Lemma computable_retype σ s : is_computable s -> typed [] s σ -> computable σ s.
  Proof. intros [τ C] T. now rewrite (typed_unique _ _ _ _ T (computable_typed _ _ C)). Qed.

  Lemma computable_apps ts : forall s τ,
    typed [] (apps s ts) τ -> Forall is_computable (s :: ts) -> computable τ (apps s ts).
  Proof.
    induction ts as [|t ts IH]; simpl; intros s τ T [Cs Cts]%Forall_cons_iff.
    - now apply computable_retype.
    - apply Forall_cons_iff in Cts as [Ct Cts]. apply IH; auto. constructor; auto.
      apply typed_apps in T as (υ & T & _). exists υ. inv T.
      eapply computable_app; apply computable_retype; eauto.
  Qed.

  (* If all arguments are computable, only the steps remain. *)
  Lemma computable_by_steps ι s : typed [] s (Sort ι) ->
    (forall f τ ss, view s = apps (Fun f τ) ss -> Forall is_computable ss) ->
    (forall t, step s t -> computable (Sort ι) t) -> computable (Sort ι) s.
  Proof.
    intros T Args Steps. apply computable_sort. split; auto. constructor. intros y S.
    inversion S as [|? ? f τ ss a σ ts V I A _ Ts|]; subst; apply computable_sort; auto.
    - apply (computable_iff σ a); auto. apply computable_retype; auto.
      eapply Forall_forall, I. eauto.
    - eauto using computable_apps, incl_Forall.
  Qed.

  Lemma computable_step ι s t :
    computable (Sort ι) s -> step s t -> typed [] t (Sort ι) -> computable (Sort ι) t.
  Proof. rewrite !computable_sort. intros [_ A] S T. split; auto. apply A. now constructor. Qed.

  Lemma computable_terminates ι s : computable (Sort ι) s -> terminates step s.
  Proof.
    intros [_ A]%computable_sort. change s with (snd (ι, s)). induction A as [[κ u] _ IH].
    constructor. intros t S. apply (IH (κ, t)). now constructor.
  Qed.
End Ranks.
