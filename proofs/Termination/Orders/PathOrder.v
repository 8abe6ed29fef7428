(* The order of a `path-order` step. Under a valuation, each body has a tree for its measure, and
   the trees are compared by the lexicographic path order. The tree of a side of a rule describes
   those of its instances, down to its variables. *)
From Hrscert Require Export PathTable ByValue.
#[local] Existing Instance no_flat_sorts.

(** * The conditions on an entry *)

Definition outweighs σ a b :=
  is_weak (compare_exprs (formula_expr (argument_types σ) a) (formula_expr (argument_types σ) b)).

Lemma outweighs_sound σ xs a b :
  suit σ xs -> outweighs σ a b = true -> (meaning xs b <= meaning xs a)%N.
Proof.
  unfold outweighs. intros <- Weakly. rewrite <- !(formula_expr_worth (fun _ => zero σ)).
  eapply says_weak; [apply compare_exprs_sound|]. now destruct compare_exprs.
Qed.

(* That the variable occurs follows from the next condition, but is easier tested than proved. *)
Definition status_holds σ e i :=
  negb (i =? 0) &&& holds (nth_error (argument_types σ) (pred i)) is_sort &&&
  uses (pred i) (weight e) &&& outweighs σ (weight e) (Argument i []) &&&
  (negb (collapses e) ||| outweighs σ (Argument i []) (weight e)).

Definition entry_holds σ e :=
  (negb (collapses e) ||| (length (status e) =? 1)) &&& all_different Nat.eqb (status e) &&&
  forallb (status_holds σ e) (status e).

Record proper_entry σ e := {
  one_child : collapses e = true -> length (status e) = 1;
  child_sort : forall i, In i (status e) ->
    exists κ, nth_error (argument_types σ) (pred i) = Some (Sort κ);
  child_regarded : forall i, In i (status e) -> uses (pred i) (weight e) = true;
  child_weight : forall i xs, In i (status e) -> suit σ xs ->
    let x := meaning xs (Argument i []) in
    (x <= meaning xs (weight e) /\ (collapses e = true -> meaning xs (weight e) <= x))%N
}.

Lemma entry_holds_sound σ e : entry_holds σ e = true -> proper_entry σ e.
Proof.
  intros [[One _]%both All]%both. rewrite forallb_forall in All. unfold status_holds in All.
  split; [intros C; rewrite C in One; now apply Nat.eqb_eq|intros i..];
    specialize (All i); rewrite !both, holds_iff in All.
  - intros [[[[_ ([] & ? & ?)] _] _] _]%All; [eauto|easy].
  - apply All.
  - intros xs [[_ Above] Beneath]%All Suit. split; [eauto using outweighs_sound|].
    intros C. rewrite C in Beneath. eauto using outweighs_sound.
Qed.

Definition childless := PathEntry (Number 0) 0 [] false.

(* The entry of a symbol that has none. It suits the choice symbol. *)
Definition default_entry σ :=
  match σ with
  | Sort _ ~> Sort _ ~> Sort _ => PathEntry larger_argument 0 [1; 2] false
  | _ => childless
  end.

Lemma default_proper σ : proper_entry σ (default_entry σ).
Proof.
  destruct σ as [|[] [|[] []]]; try now split. split; [easy|intros i..].
  - intros [<-|[<-|[]]]; simpl; eauto.
  - now intros [<-|[<-|[]]].
  - intros xs [<-|[<-|[]]] _; (split; [simpl; lia|easy]).
Qed.

(* The members of l at these places, counted from 1. *)
Definition members_at {A} (l : list A) :=
  flat_map (fun i => match nth_error l (pred i) with Some a => [a] | None => [] end).

Lemma members_at_map {A B} (f : A -> B) l places :
  members_at (map f l) places = map f (members_at l places).
Proof. induction places; simpl; auto. rewrite nth_error_map, IHplaces. now destruct nth_error. Qed.

Lemma members_at_length {A} (l : list A) places : length (members_at l places) <= length places.
Proof. induction places; simpl; auto. destruct nth_error; simpl; lia. Qed.

Lemma takes_nth Γ σ ss ι : takes Γ σ ss (Sort ι) -> forall k τ,
  nth_error (argument_types σ) k = Some τ -> exists s, nth_error ss k = Some s /\ typed Γ s τ.
Proof.
  remember (Sort ι) as υ eqn:S. induction 1; subst; intros [|k] ?; simpl; auto; try easy.
  intros [= <-]. eauto.
Qed.

Section PathOrder.
  Variables (entry : nat -> type -> option path_entry) (choice : nat).

  Definition entry_for f σ := match entry f σ with Some e => e | None => default_entry σ end.
  Definition weights f σ := weight (entry_for f σ).
  Definition entry_at s :=
    match head_of s with Head (Fun f σ) => entry_for f σ | _ => childless end.
  Definition children s := members_at (arguments s) (status (entry_at s)).

  (** * The tree of a body *)

  Definition sprout s (of_arguments : list (tree term)) :=
    let ts := members_at of_arguments (status (entry_at s)) in
    if collapses (entry_at s) then hd (Node s []) ts else Node s ts.

  Fixpoint argument_trees s :=
    match s with App s t => argument_trees s ++ [sprout t (argument_trees t)] | _ => [] end.

  (* Labels are computed last, so that none is for an argument that is no child. *)
  Definition tree_of {A} (label : term -> A) s := relabel label (sprout s (argument_trees s)).

  Lemma tree_of_eq {A} (label : term -> A) s : tree_of label s =
    let ts := map (tree_of label) (children s) in
    if collapses (entry_at s) then hd (Node (label s) []) ts else Node (label s) ts.
  Proof.
    assert (Arguments :
      argument_trees s = map (fun t => sprout t (argument_trees t)) (arguments s)).
    { induction s; simpl; auto. rewrite map_app. simpl. congruence. }
    unfold tree_of at 1, sprout at 1. rewrite Arguments, members_at_map. fold (children s).
    destruct collapses; simpl; [now destruct children|now rewrite map_map].
  Qed.

  Definition measure_under E : term -> measure :=
    tree_of (fun s => (amount (eval E s), precedence (entry_at s))).

  (* The length of the longest status. *)
  Variable widest : nat.
  Notation no_larger := (clos_refl_trans measure (smaller widest)).

  (** * The order *)

  Definition weighed s := (s, normalise (express weights [] s)).
  Definition level_of (a : term * normal_form) :=
    match head_of (fst a) with Head (Fun f σ) => Some (precedence (entry_for f σ)) | _ => None end.

  Definition compare_paths s t :=
    compare_trees (fun a b => compare_forms (snd a) (snd b)) level_of
      (fun a b => same (fst a) (fst b)) (tree_of weighed s) (tree_of weighed t).

  Definition by_paths := {|
    at_least Γ s t _ := worth_at_least weights Γ s t /\
      forall E, valuation weights Γ E -> no_larger (measure_under E t) (measure_under E s);
    greater s t :=
      smaller widest (measure_under (lowest weights) t) (measure_under (lowest weights) s);
    regards := regarded weights;
    choice_symbol := choice;
    orient := if_known weights (fun f σ => holds (entry f σ) (fun _ => true)) compare_paths
  |}.

  (** * Children *)

  Hypothesis Proper : forall f σ, proper_entry σ (entry_for f σ).
  Hypothesis Narrow : forall f σ, length (status (entry_for f σ)) <= widest.
  Hypothesis Unused : forall σ, entry choice σ = None.

  Definition is_body Γ s := exists ι, long Γ s (Sort ι).

  Lemma few_children s : length (children s) <= widest.
  Proof.
    unfold children. rewrite members_at_length. unfold entry_at.
    destruct head_of as [[]| |]; auto using Nat.le_0_l.
  Qed.

  Lemma status_argument Γ s i : is_body Γ s -> In i (status (entry_at s)) ->
    exists c, nth_error (arguments s) (pred i) = Some c /\ is_body Γ c /\
      forall E, valuation weights Γ E -> (amount (eval E c) <= amount (eval E s) /\
        (collapses (entry_at s) = true -> amount (eval E s) <= amount (eval E c)))%N.
  Proof.
    intros [ι L]. unfold entry_at.
    destruct (head_of s) as [[f σ| |]| |] eqn:F; try easy. intros Status.
    rewrite <- (apps_arguments s), F in L. pose proof (long_typed _ _ _ L) as T.
    destruct (typed_apps _ _ _ _ T) as (τ & [= <-]%infer_iff & Takes).
    destruct (child_sort _ _ (Proper f σ) i Status) as [κ (c & C & ?)%(takes_nth _ _ _ _ Takes)].
    exists c. split; [|split]; auto.
    - destruct (long_argument _ _ _ _ c L); eauto using nth_error_In.
      exists κ. eauto using long_retype.
    - intros E V. rewrite <- (apps_arguments s), F, (eval_symbol _ _ _ _ _ _ _ T V), amount_exact.
      destruct (takes_suit _ _ _ _ _ Takes (proj1 V)) as [Suit _].
      generalize (child_weight _ _ (Proper f σ) i _ Status Suit). simpl.
      now rewrite nth_error_map, C.
  Qed.

  Lemma child_spec Γ s c : is_body Γ s -> In c (children s) ->
    In c (arguments s) /\ is_body Γ c /\
    forall E, valuation weights Γ E -> (amount (eval E c) <= amount (eval E s) /\
      (collapses (entry_at s) = true -> amount (eval E s) <= amount (eval E c)))%N.
  Proof.
    intros B (i & (d & D & ?)%(status_argument _ _ _ B) & C)%in_flat_map. rewrite D in C.
    destruct C as [<-|[]]. eauto using nth_error_In.
  Qed.

  Lemma collapses_to Γ s :
    is_body Γ s -> collapses (entry_at s) = true -> exists c, children s = [c].
  Proof.
    intros B C. assert (One : length (status (entry_at s)) = 1).
    { unfold entry_at in *. destruct head_of as [[f σ| |]| |]; try easy. now apply (Proper f σ). }
    pose proof (fun i => status_argument _ _ i B) as Status. unfold children.
    destruct status as [|i []]; try easy. simpl. destruct (Status i (in_eq _ _)) as (c & -> & _).
    now exists c.
  Qed.

  Lemma children_ind Γ (P : term -> Prop) :
    (forall s, is_body Γ s -> (forall c, In c (children s) -> P c) -> P s) ->
    forall s, is_body Γ s -> P s.
  Proof.
    intros Step s B. enough (Both : (is_body Γ s -> P s) /\
      forall c, In c (arguments s) -> is_body Γ c -> P c) by apply (proj1 Both B).
    assert (Root : forall s,
      (forall c, In c (arguments s) -> is_body Γ c -> P c) -> is_body Γ s -> P s).
    { intros t IH T. apply Step; auto. intros c (? & ? & _)%(child_spec _ _ _ T). auto. }
    clear B. induction s as [| |s [_ IHs] t [IHt _]]; (split; [apply Root|]); try easy;
      intros c [|[<-|[]]]%in_app_or; auto.
  Qed.

  (** * Measures *)

  Lemma measure_top Γ E s : valuation weights Γ E -> is_body Γ s ->
    top (measure_under E s) = amount (eval E s) /\ bounded (amount (eval E s)) (measure_under E s).
  Proof.
    intros V. revert s. apply children_ind. intros s B IH.
    pose proof (fun c => child_spec _ _ c B) as Child.
    unfold measure_under. rewrite tree_of_eq. destruct collapses eqn:C.
    - destruct (collapses_to _ _ B C) as [c Only]. rewrite Only in *.
      destruct (Child c (in_eq _ _)) as (_ & _ & Values). destruct (Values E V).
      replace (amount (eval E s)) with (amount (eval E c)) by auto using N.le_antisymm.
      apply IH, in_eq.
    - repeat split; [easy|]. intros ? (c & <- & J)%in_map_iff.
      eapply bounded_more; [now apply IH|now apply Child].
  Qed.

  Lemma measure_of_lam E σ s : measure_under E (Lam σ s) = Node (0, 0)%N [].
  Proof.
    unfold measure_under. rewrite tree_of_eq. simpl. now erewrite amount_arrow by apply lambda_type.
  Qed.

  Lemma measure_monotone Γ E s t : valuation weights Γ E -> is_body Γ s -> is_body Γ t ->
    entry_at t = entry_at s -> (amount (eval E t) <= amount (eval E s))%N ->
    Forall2 no_larger (map (measure_under E) (children t)) (map (measure_under E) (children s)) ->
    no_larger (measure_under E t) (measure_under E s).
  Proof.
    intros V S T Entry [Less|Tie]%N.le_lteq Children.
    - eapply rt_step, smaller_by_value; [eapply measure_top; eauto|].
      now rewrite (proj1 (measure_top _ _ _ V S)).
    - unfold measure_under in *. rewrite (tree_of_eq _ s), (tree_of_eq _ t), Entry, Tie. simpl.
      destruct collapses; [destruct Children; simpl; auto|].
      apply no_larger_in_children; auto. rewrite map_length. apply few_children.
  Qed.

  Lemma children_related Γ (h : head) ss ts ι (R : relation term) :
    long Γ (apps h ss) (Sort ι) -> long Γ (apps h ts) (Sort ι) ->
    (forall i s t σ, regarded weights h i = true ->
      nth_error ss i = Some s -> nth_error ts i = Some t ->
      long Γ s σ -> long Γ t σ -> R t s) ->
    Forall2 R (children (apps h ts)) (children (apps h ss)).
  Proof.
    intros S T Related. unfold children, entry_at. rewrite !head_of_apps, !arguments_apps.
    destruct h as [f σ| |]; simpl; auto. destruct (Proper f σ) as [_ Sorts Regarded _].
    destruct (typed_apps _ _ _ _ (long_typed _ _ _ S)) as (? & [= <-]%infer_iff & Ss).
    destruct (typed_apps _ _ _ _ (long_typed _ _ _ T)) as (? & [= <-]%infer_iff & Ts).
    induction (status _) as [|i places IH]; simpl; auto. destruct (Sorts i (in_eq _ _)) as [κ K].
    destruct (takes_nth _ _ _ _ Ss _ _ K) as (s & Si & ?),
      (takes_nth _ _ _ _ Ts _ _ K) as (t & Ti & ?).
    destruct (long_argument _ _ _ _ s S), (long_argument _ _ _ _ t T); eauto using nth_error_In.
    rewrite Si, Ti. constructor; [|auto with datatypes].
    apply (Related (pred i) s t (Sort κ)); eauto using long_retype. apply Regarded, in_eq.
  Qed.

  (** * Instances *)

  Section Instance.
    Variables (Γ : list type) (δ : head -> term) (E : environment).
    Hypothesis (D : substitutes [] δ Γ) (V : valuation weights Γ E).

    Let instance s := nf Γ (subst δ s).
    Let measure_of (a : term * normal_form) := measure_under E (instance (fst a)).
    Let valid a := is_body [] (fst a) /\ a = weighed (fst a).

    Lemma instance_body s : is_body [] s -> is_body Γ (instance s).
    Proof. intros [ι L]. exists ι. unfold instance. eauto using nf_long, substitutes_typed. Qed.

    Lemma instance_rigid s f σ : is_body [] s -> head_of s = Fun f σ ->
      entry_at (instance s) = entry_at s /\ children (instance s) = map instance (children s).
    Proof.
      intros [ι L] F. unfold children, entry_at, instance. erewrite nf_rigid_instance by eauto.
      rewrite head_of_apps, arguments_apps, F. simpl. now rewrite members_at_map.
    Qed.

    Lemma tree_describes s : is_body [] s ->
      describes level_of widest measure_of valid (tree_of weighed s) /\
      measure_of (label_of (tree_of weighed s)) = measure_under E (instance s).
    Proof.
      revert s. apply children_ind. intros s B IH. rewrite tree_of_eq.
      destruct collapses eqn:C; simpl.
      - assert (exists f σ, head_of s = Fun f σ) as (f & σ & F).
        { unfold entry_at in C. destruct head_of as [[]| |]; eauto; easy. }
        destruct (instance_rigid s f σ B F) as [Entry Children], (collapses_to _ _ B C) as [c Only].
        unfold measure_under. rewrite (tree_of_eq _ (instance s)), Entry, Children, C.
        rewrite Only in *. apply IH, in_eq.
      - repeat split; auto; [intros ? (c & <- & ?)%in_map_iff; now apply IH| |].
        { rewrite map_length. apply few_children. }
        unfold level_of. simpl.
        destruct (head_of s) as [[f σ| |]| |] eqn:F; try (unfold children, entry_at; now rewrite F).
        destruct (instance_rigid s f σ B F) as [Entry Children].
        unfold measure_of at 1 2, measure_under. simpl.
        rewrite (tree_of_eq _ (instance s)), Entry, Children, C.
        cbv zeta. f_equal; [unfold entry_at; now rewrite F|].
        rewrite !map_map. apply map_ext_in. intros c J. symmetry. now apply IH.
    Qed.

    Lemma compare_paths_sound s t : is_body [] s -> is_body [] t ->
      tells (smaller widest) (compare_paths s t)
        (measure_under E (instance s)) (measure_under E (instance t)).
    Proof.
      intros [S <-]%tree_describes [T <-]%tree_describes.
      assert (Tops : forall a, valid a -> top (measure_of a) = amount (eval E (instance (fst a))) /\
        bounded (amount (eval E (instance (fst a)))) (measure_of a)).
      { intros a [B _]. apply (measure_top Γ); auto using instance_body. }
      apply compare_trees_sound with (valid := valid); auto.
      - intros a b A B. rewrite (proj1 (Tops a A)), (proj1 (Tops b B)).
        destruct A as [[ι A] ->], B as [[κ B] ->]. apply (compare_instances weights _ _ _ _ _ _ _
          (long_typed _ _ _ A) (long_typed _ _ _ B) D V).
      - now intros a [-> ?]%Tops.
      - unfold measure_of. now intros a b ->%same_iff.
    Qed.
  End Instance.

  Lemma compare_paths_weak s t : compare_paths s t <> Neither ->
    is_body [] s -> is_body [] t -> forall Γ δ E, substitutes [] δ Γ -> valuation weights Γ E ->
    no_larger (measure_under E (nf Γ (subst δ t))) (measure_under E (nf Γ (subst δ s))).
  Proof.
    intros Weakly S T Γ δ E D V. generalize (compare_paths_sound Γ δ E D V s t S T).
    destruct compare_paths; simpl; [easy|intros [->|]|]; auto.
  Qed.

  Lemma compare_paths_values s t : compare_paths s t <> Neither ->
    is_body [] s -> is_body [] t -> forall Γ δ E, substitutes [] δ Γ -> valuation weights Γ E ->
    (amount (eval E (nf Γ (subst δ t))) <= amount (eval E (nf Γ (subst δ s))))%N.
  Proof.
    intros Weakly S T Γ δ E D V. pose proof (compare_paths_weak s t Weakly S T Γ δ E D V) as L.
    apply (instance_body Γ δ D), (measure_top _ _ _ V) in S as [_ S], T as [<- _].
    destruct (no_larger_bounded _ _ _ _ L S). auto.
  Qed.

  Lemma by_paths_lawful : lawful by_paths.
  Proof.
    split; unfold choose; cbn [by_paths at_least greater regards choice_symbol orient].
    - intros Γ s σ _. split; auto. now intros E _.
    - intros Γ s t u σ _ _ _ [ST] [TU]. split; [|eauto using rt_trans].
      intros E V. transitivity (eval E t); auto.
    - intros Γ σ s t τ _ _ [L _]. split; [now apply worth_at_least_lam|].
      intros E _. now rewrite !measure_of_lam.
    - intros Γ h ss ts ι S T L. assert (Values : worth_at_least weights Γ (apps h ss) (apps h ts)).
      { intros E V. eapply eval_apps_le; eauto. intros. eapply L; eauto. }
      split; auto. intros E V. apply (measure_monotone Γ); unfold is_body; eauto.
      + unfold entry_at. now rewrite !head_of_apps.
      + now apply amount_monotone, Values.
      + enough (Children : Forall2 (fun t s => no_larger (measure_under E t) (measure_under E s))
          (children (apps h ts)) (children (apps h ss))) by (induction Children; simpl; auto).
        eapply children_related; eauto. intros. eapply L; eauto.
    - intros Γ s t ι S T.
      assert (Entry : forall σ, entry_for choice σ = default_entry σ).
      { intros. unfold entry_for. now rewrite Unused. }
      split; split.
      1, 3: apply worth_at_least_choice; auto with datatypes; unfold weights; rewrite Entry; auto.
      all: intros E _; unfold measure_under; rewrite (tree_of_eq _ (apps _ _));
        unfold children, entry_at; simpl; rewrite Entry; eapply rt_step, by_child; [|now left].
      all: simpl; auto.
    - intros l r _ Falls. set (size := measure_under (lowest weights)).
      apply (gaps_end _ (fun i => size (l i)) (fun i => size (r i)) (smaller_wf _)).
      split; apply Falls, lowest_valuation.
    - intros ρ δ Γ ([ι Sorted] & L & R & _) D Oriented. rewrite Sorted in *.
      rewrite if_known_sound in Oriented by auto.
      assert (is_body [] (lhs ρ) /\ is_body [] (rhs ρ)) as [] by (split; now exists ι).
      split; [apply worth_at_least_sort with ι|];
        eauto using nf_typed, substitutes_typed, compare_paths_weak, compare_paths_values.
    - intros ρ δ (_ & L & R & _) Marked D Oriented. rewrite Marked in *.
      rewrite if_known_sound in Oriented by congruence.
      assert (is_body [] (lhs ρ) /\ is_body [] (rhs ρ)) as [Left Right] by (split; now exists 0).
      generalize (compare_paths_sound [] δ _ D (lowest_valuation _) _ _ Left Right).
      now rewrite Oriented.
  Qed.
End PathOrder.

Definition path_order (I : list (term * path_entry)) : option ordering :=
  let widest := 2 + list_max (map (fun entry => length (status (snd entry))) I) in
  if well_formed (map (fun entry => (fst entry, weight (snd entry))) I) &&&
     forallb (fun '(s, e) => match s with Head (Fun _ σ) => entry_holds σ e | _ => false end) I
  then Some (by_paths (entry_of I) (unused_symbol I) widest) else None.

Theorem path_order_lawful I O : path_order I = Some O -> lawful O.
Proof.
  unfold path_order. destruct well_formed; [|easy]. destruct forallb eqn:All; intros [= <-].
  apply by_paths_lawful; [intros f σ; unfold entry_for..|apply unused_has_no_entry].
  - destruct entry_of eqn:Entry; [|apply default_proper].
    apply entry_holds_sound, (proj1 (forallb_forall _ _) All _ (entry_of_in _ _ _ _ Entry)).
  - destruct entry_of eqn:Entry; [|destruct σ as [|[] [|[] []]]; simpl; lia].
    apply entry_of_in, (at_most_max (fun entry => length (status (snd entry)))) in Entry. auto.
Qed.
