(* `size-change`: any two places of a chain are joined by one of finitely many graphs, and no one
   graph can follow itself for ever. That is all that is needed of Ramsey's theorem. *)
From Coq Require Import FMapPositive.
From Hrscert Require Export Descent.

(** * Graphs *)

(* Row i, column j tells how argument j at the end compares with argument i at the start. *)
Definition matrix := list (list decrease).
Record change := Change { from_symbol : term; arcs : matrix; to_symbol : term }.

Definition arc (M : matrix) i j := nth j (nth i M []) Neither.

Definition in_series d e :=
  match d, e with Neither, _ | _, Neither => Neither | Weak, Weak => Weak | _, _ => Strict end.
Definition best d e := match d, e with Strict, _ | _, Neither => d | _, _ => e end.

Fixpoint best_of ds es :=
  match ds, es with d :: ds, e :: es => best d e :: best_of ds es | [], _ => es | _, [] => ds end.

Fixpoint row_times row (M : matrix) :=
  match row, M with
  | d :: row, next :: M => best_of (map (in_series d) next) (row_times row M)
  | _, _ => []
  end.

Definition times (M N : matrix) := map (fun row => row_times row N) M.
Definition followed_by G K := Change (from_symbol G) (times (arcs G) (arcs K)) (to_symbol K).

Definition change_of D Σ ρ :=
  let places s := seq 0 (length (arguments s)) in
  Change (head_of (lhs ρ))
    (map (fun i => map (compare_arguments D Σ ρ i) (places (rhs ρ))) (places (lhs ρ)))
    (head_of (rhs ρ)).

(* One of M', M' M, … has a strict arc from an argument to itself. *)
Fixpoint shrinks n M M' :=
  match n with
  | 0 => false
  | S n => existsb (fun i => is_strict (arc M' i i)) (seq 0 (length M)) ||| shrinks n M (times M' M)
  end.

(* If an idempotent power of G has such an arc, one of its first powers has. *)
Definition harmless G :=
  negb (same (from_symbol G) (to_symbol G)) ||| shrinks (length (arcs G)) (arcs G) (arcs G).

(** * The closure under composition *)

Definition change_eq_dec (G K : change) : {G = K} + {G <> K}.
Proof. decide equality; auto using term_eq_dec. repeat decide equality. Defined.

(* The key only makes the search quick. *)
Definition key G :=
  let number s := match s with Head (Fun f _) => Pos.of_succ_nat f | _ => 1%positive end in
  fold_left (fun k d => match d with Neither => xO k | Weak => xO (xI k) | Strict => xI (xI k) end)
    (concat (arcs G)) (number (from_symbol G) * 1021 + number (to_symbol G))%positive.

Definition buckets := PositiveMap.t (list change).
Definition bucket G (T : buckets) :=
  match PositiveMap.find (key G) T with Some Gs => Gs | None => [] end.
Definition listed G T := if in_dec change_eq_dec G (bucket G T) then true else false.
Definition all_listed (T : buckets) := flat_map snd (PositiveMap.elements T).

Definition extensions base G :=
  map (followed_by G) (filter (fun K => same (to_symbol G) (from_symbol K)) base).

(* Up to 2^n turns, each of which adds a graph that is waiting. *)
Fixpoint close n base (state : buckets * list change) :=
  match n, state with
  | _, (_, []) => state
  | 0, (T, G :: waiting) =>
      if listed G T then (T, waiting)
      else (PositiveMap.add (key G) (G :: bucket G T) T, extensions base G ++ waiting)
  | S n, _ => close n base (close n base state)
  end.

Definition size_changeb base :=
  let T := fst (close 32 base (PositiveMap.empty _, base)) in
  forallb (fun G => listed G T) base &&&
  forallb (fun G => harmless G &&& forallb (fun K => listed K T) (extensions base G))
    (all_listed T).

Lemma listed_sound G T : listed G T = true -> In G (all_listed T).
Proof.
  unfold listed, bucket. destruct in_dec as [I|]; [intros _|easy].
  destruct PositiveMap.find eqn:F; [|easy]. apply PositiveMap.elements_correct in F.
  apply in_flat_map. eauto.
Qed.

(** * Soundness *)

Lemma nth_best_of ds : forall es j,
  nth j (best_of ds es) Neither = best (nth j ds Neither) (nth j es Neither).
Proof.
  induction ds as [|d ds IH]; intros [|e es] [|j]; simpl; auto;
    now destruct nth || destruct d || destruct e.
Qed.

Lemma row_times_sound k row : forall M, nth k (row_times row M) Neither = Neither \/
  exists j, nth k (row_times row M) Neither = in_series (nth j row Neither) (arc M j k).
Proof.
  induction row as [|d row IH]; intros [|next M]; try now left; destruct k.
  simpl row_times. rewrite nth_best_of.
  assert (Best : forall d e, best d e = d \/ best d e = e) by (intros [] []; auto).
  edestruct Best as [-> | ->].
  - right. exists 0. unfold arc. simpl. rewrite <- (map_nth (in_series d)). now destruct d.
  - destruct (IH M) as [|[j ?]]; auto. right. now exists (S j).
Qed.

Lemma nth_tabulated {A} (F : nat -> A) default n i :
  nth i (map F (seq 0 n)) default = F i \/ nth i (map F (seq 0 n)) default = default.
Proof.
  destruct (le_lt_dec n i); [right; apply nth_overflow; now rewrite map_length, seq_length|left].
  now rewrite (nth_indep _ default (F 0)), map_nth, seq_nth by now rewrite ?map_length, ?seq_length.
Qed.

(* Finitely many relations, none with an endless path, do not join all places of an infinite set. *)
Lemma no_finite_cover {A} (joins : A -> relation nat) Gs :
  (forall G (B : nat -> Prop) m, In G Gs -> B m -> ~ forall m, B m ->
  exists n, B n /\ joins G m n) ->
  forall B : nat -> Prop, (forall k, exists m, k <= m /\ B m) ->
  ~ forall m n, B m -> B n -> m < n -> exists G, In G Gs /\ joins G m n.
Proof.
  induction Gs as [|G Gs IH]; intros Ends B Infinite Cover.
  - destruct (Infinite 0) as (m & _ & ?), (Infinite (S m)) as (n & ? & ?).
    now destruct (Cover m n) as (? & [] & _).
  - apply (IH (fun K B m I => Ends K B m (or_intror I))
      (fun m => B m /\ ~ exists n, m < n /\ B n /\ joins G m n)).
    + intros k. apply NNPP. intros None. destruct (Infinite k) as [m Bm].
      apply (Ends G (fun m => k <= m /\ B m) m (or_introl eq_refl) Bm). intros m' [L Bm'].
      apply NNPP. intros Last. apply None. exists m'. do 2 (split; auto).
      intros (n & ? & ? & ?). apply Last. exists n. repeat split; auto. lia.
    + intros m n [Bm Last] [Bn _] L. destruct (Cover m n) as (K & [<-|] & ?); eauto.
      destruct Last. eauto.
Qed.

Section Chain.
  Variables (D : descent) (Σ : setting) (P : problem).
  Variables (p : nat -> N * rule) (δ : nat -> head -> term).
  Hypothesis Chain : chain Σ P p δ.
  Notation at_ := (gauge_at D p δ).

  Definition compares_places M m n := forall i j, falls (lower D Σ) (arc M i j) (at_ m i) (at_ n j).
  Definition joins G m n :=
    from_symbol G = head_of (lhs (snd (p m))) /\ to_symbol G = head_of (lhs (snd (p n))) /\
    compares_places (arcs G) m n.

  Lemma compares_places_times M M' l m n : compares_places M l m -> compares_places M' m n ->
    compares_places (times M M') l n.
  Proof.
    intros First Second i k. unfold arc, times.
    change [] with (row_times [] M') at 1. rewrite (map_nth (fun row => row_times row M')).
    destruct (row_times_sound k (nth i M []) M') as [-> |[j ->]]; [easy|].
    specialize (First i j). specialize (Second j k). fold (arc M i j).
    destruct (arc M i j), (arc M' j k); simpl in *; eauto using rt_trans, t_trans, clos_rt_t.
    apply clos_rt_rtn1 in First. induction First; eauto using t_trans, t_step.
  Qed.

  Lemma joins_next n : joins (change_of D Σ (snd (p n))) n (S n).
  Proof.
    split; [easy|]. split; [apply Chain|]. intros i j. unfold arc. simpl.
    edestruct (@nth_tabulated (list decrease)) as [-> | ->]; [|now destruct j].
    edestruct (@nth_tabulated decrease) as [-> | ->]; [|easy]. eapply gauge_at_falls, Chain.
  Qed.

  Lemma shrinks_sound M (B : nat -> Prop) m : B m ->
    (forall m, B m -> exists n, B n /\ compares_places M m n) -> forall fuel M',
    (forall m, B m -> exists n, B n /\ compares_places M' m n) -> shrinks fuel M M' = false.
  Proof.
    intros Bm Next. induction fuel as [|fuel IH]; auto. intros M' Next'. simpl.
    destruct existsb eqn:Loop.
    - exfalso. apply existsb_exists in Loop as (i & _ & Strictly).
      pose proof (Acc_clos_trans _ _ _ (gauge_at_acc D _ _ _ _ Chain m i)) as A.
      remember (at_ m i) as a eqn:E. clear IH. revert m Bm E. induction A as [a _ Below].
      intros m (n & Bn & Describes)%Next' ->. specialize (Describes i i).
      destruct arc; try easy. eapply Below; eauto.
    - apply IH. intros l (k & (n & ? & ?)%Next & ?)%Next'. eauto using compares_places_times.
  Qed.

  Lemma harmless_sound G (B : nat -> Prop) m :
    harmless G = true -> B m -> ~ forall m, B m -> exists n, B n /\ joins G m n.
  Proof.
    intros Harmless Bm Next. unfold harmless in Harmless.
    assert (Describes : forall m, B m -> exists n, B n /\ compares_places (arcs G) m n).
    { intros l (n & ? & _ & _ & ?)%Next. eauto. }
    rewrite (shrinks_sound _ B m) in Harmless by auto.
    destruct (Next m Bm) as (n & (? & _ & Source & _)%Next & _ & Target & _).
    now rewrite (proj2 (same_iff _ _)) in Harmless by congruence.
  Qed.

  Lemma no_chain : size_changeb (map (fun p => change_of D Σ (snd p)) P) <> true.
  Proof.
    unfold size_changeb. set (base := map _ P).
    generalize (fst (close 32 base (PositiveMap.empty _, base))).
    intros T. rewrite both, !forallb_forall. intros [Base Closed].
    assert (Step : forall n, In (change_of D Σ (snd (p n))) base).
    { intros n. apply (in_map (fun p => change_of D Σ (snd p))), Chain. }
    apply (no_finite_cover joins (all_listed T)) with (B := fun _ => True); eauto.
    { intros G B m [? _]%Closed%both. now apply harmless_sound. }
    intros m n _ _. induction 1 as [|n _ (G & I & Source & Target & Describes)];
      eauto using listed_sound, joins_next.
    apply Closed, both in I as [_ Extended]. rewrite forallb_forall in Extended.
    destruct (joins_next n) as (_ & ? & ?). exists (followed_by G (change_of D Σ (snd (p n)))).
    split.
    - apply listed_sound, Extended, in_map, filter_In. now rewrite same_iff.
    - do 2 (split; auto). eapply compares_places_times; eauto.
  Qed.
End Chain.

Definition by_size_change D Σ (P : problem) : option (list problem) :=
  if size_changeb (map (fun p => change_of D Σ (snd p)) P) then Some [] else None.

Lemma size_change_sound D Σ P Ps : by_size_change D Σ P = Some Ps -> Forall (finite Σ) Ps ->
  finite Σ P.
Proof.
  unfold by_size_change. destruct size_changeb eqn:Passed; [|easy].
  intros _ _ p δ C. now apply (no_chain D _ _ _ _ C).
Qed.

Definition size_change D : technique := Technique (by_size_change D) (size_change_sound D).
