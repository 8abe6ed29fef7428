(* The format's table for the path order. Each node of one tree is compared with each node of the
   other just once: the answers for one node are kept in a tree of the other's shape. *)
From Hrscert Require Export Trees Comparing.

Section Numbered.
  Context {A B : Type} (f : nat -> A -> B).

  Fixpoint map_from j l := match l with [] => [] | a :: l => f j a :: map_from (S j) l end.

  Lemma map_from_nth l : forall j k,
    nth_error (map_from j l) k = option_map (f (j + k)) (nth_error l k).
  Proof. induction l; intros j []; simpl; now rewrite ?IHl, ?Nat.add_0_r, ?Nat.add_succ_r. Qed.
End Numbered.

Notation answers := (tree decrease).
Definition for_child j (d : answers) := nth j (subtrees d) (Node Neither []).

Section Table.
  (* A label stands for a body. Its level is the precedence of its head, if that is a symbol. *)
  Context {A : Type} (weigh : A -> A -> decrease) (level : A -> option N) (equal : A -> A -> bool).

  (* The rows answer for the children on the left. The ts are those on the right, from j on. *)
  Fixpoint lexicographic j (rows : list answers) (ts : list (tree A)) :=
    match rows, ts with
    | [], [] => Weak
    | _ :: _, [] => Strict
    | [], _ :: _ => Neither
    | row :: rows, _ :: ts =>
        match label_of (for_child j row) with Weak => lexicographic (S j) rows ts | d => d end
    end.

  (* `own` are the answers for a, against the children ts of b. *)
  Definition by_rows a rows b ts (own : list answers) :=
    match weigh a b with
    | Weak =>
        if existsb (fun row => is_weak (label_of row)) rows then Strict else
        match level a, level b with
        | Some p, Some q =>
            if forallb (fun d => is_strict (label_of d)) own
            then match (p ?= q)%N with
                 | Lt => Neither | Gt => Strict | Eq => lexicographic 0 rows ts
                 end
            else Neither
        | _, _ => if equal a b then Weak else Neither
        end
    | d => d
    end.

  Fixpoint against a rows (t : tree A) : answers :=
    let (b, ts) := t in
    let own := map_from (fun j => against a (map (for_child j) rows)) 0 ts in
    Node (by_rows a rows b ts own) own.

  Fixpoint table t (s : tree A) : answers := let (a, ss) := s in against a (map (table t) ss) t.

  (* Mostly the values at the roots decide, and no table is needed. *)
  Definition compare_trees s t :=
    match weigh (label_of s) (label_of t) with Weak => label_of (table t s) | d => d end.

  (** * The answers hold of any measures that the trees describe *)

  Variables (width : nat) (measure_of : A -> measure) (valid : A -> Prop).
  Notation smaller := (smaller width).
  Notation measured := (fun s => measure_of (label_of s)).

  Hypothesis Weigh : forall a b, valid a -> valid b ->
    says (weigh a b) (top (measure_of a)) (top (measure_of b)).
  Hypothesis Tops : forall a, valid a -> bounded (top (measure_of a)) (measure_of a).
  Hypothesis Equal : forall a b, equal a b = true -> measure_of a = measure_of b.

  Inductive describes : tree A -> Prop :=
    Describes a ss : valid a -> (forall s, In s ss -> describes s) -> length ss <= width ->
      match level a with
      | Some p => measure_of a = Node (top (measure_of a), p) (map measured ss)
      | None => ss = []
      end -> describes (Node a ss).

  Definition tells {B} (lt : relation B) d s t :=
    match d with Neither => True | Weak => t = s \/ lt t s | Strict => lt t s end.

  Inductive reports s : answers -> tree A -> Prop :=
    Reports d t : tells smaller (label_of d) s (measured t) ->
      (forall j u, nth_error (subtrees t) j = Some u -> reports s (for_child j d) u) ->
      reports s d t.

  Lemma lexicographic_sound t rows ss : Forall2 (fun row s => reports s row t) rows ss ->
    forall ts j, (forall k, nth_error ts k = nth_error (subtrees t) (k + j)) ->
    tells (lex smaller) (lexicographic j rows ts) ss (map measured ts).
  Proof.
    induction 1 as [|row s rows ss Row _ IH]; intros [|u ts] j Rest; simpl; auto using lex_nil.
    destruct Row as [row t _ Children]. destruct (Children j u) as [d u First _].
    { symmetry. apply (Rest 0). }
    specialize (IH ts (S j) (fun k => eq_trans (Rest (S k)) (f_equal _ (plus_n_Sm k j)))).
    destruct (label_of d); simpl in *; auto using lex_head.
    destruct First as [->|], lexicographic; simpl in *; auto using lex_head, lex_tail.
    destruct IH as [->|]; auto using lex_tail.
  Qed.

  Lemma by_value a b : valid a -> valid b ->
    (top (measure_of b) < top (measure_of a))%N -> smaller (measure_of b) (measure_of a).
  Proof. eauto using smaller_by_value. Qed.

  Lemma by_rows_sound a ss rows b ts own : describes (Node a ss) -> describes (Node b ts) ->
    Forall2 (fun row s => reports s row (Node b ts)) rows (map measured ss) ->
    (forall t, In t ts -> exists d, In d own /\ reports (measure_of a) d t) ->
    tells smaller (by_rows a rows b ts own) (measure_of a) (measure_of b).
  Proof.
    intros S T Rows Own. inversion_clear S as [? ? Va _ _ Left].
    inversion_clear T as [? ? Vb _ Narrow Right]. pose proof (Weigh a b Va Vb) as Values.
    destruct (N.lt_ge_cases (top (measure_of b)) (top (measure_of a))) as [Less|Tie].
    { apply by_value in Less; auto. destruct by_rows; simpl; auto. }
    unfold by_rows. destruct weigh; simpl in Values; [easy| |lia].
    rewrite (N.le_antisymm _ _ Values Tie) in Right. destruct existsb eqn:Child.
    { apply existsb_exists in Child as (row & I & Weakly).
      destruct (level a); [rewrite Left|subst; now inv Rows].
      assert (exists s, In s (map measured ss) /\ reports s row (Node b ts)) as (s & J & Row).
      { clear -Rows I. induction Rows; [easy|]. destruct I as [<-|]; firstorder. }
      apply by_child with s; auto. inversion_clear Row as [? ? Tells _].
      destruct (label_of row); simpl in *; auto. easy. }
    assert (Same :
      tells smaller (if equal a b then Weak else Neither) (measure_of a) (measure_of b)).
    { destruct equal eqn:E; simpl; auto. left. symmetry. auto. }
    destruct (level a) as [p|], (level b) as [q|]; auto. destruct forallb eqn:All; [|easy].
    assert (Children : forall t, In t (map measured ts) -> smaller t (measure_of a)).
    { intros ? (t & <- & (d & I & Row)%Own)%in_map_iff. inversion_clear Row.
      apply (proj1 (forallb_forall _ _) All) in I. now destruct (label_of d). }
    pose proof (lexicographic_sound _ _ _ Rows ts 0 (fun k => f_equal _ (plus_n_O k))) as Lex.
    rewrite <- (map_length measured) in Narrow. revert Left Right. generalize (top (measure_of a)).
    intros v Left ->. rewrite Left in *. destruct (N.compare_spec p q) as [<-| |]; [|easy|].
    - destruct lexicographic; simpl in *; [|destruct Lex as [->|]|]; auto 7 using by_root.
    - apply by_root; auto. left. right. auto.
  Qed.

  Lemma against_sound a ss : describes (Node a ss) -> forall t, describes t -> forall rows,
    Forall2 (fun row s => reports s row t) rows (map measured ss) ->
    reports (measure_of a) (against a rows t) t.
  Proof.
    intros S. refine (subtrees_ind _ _). intros b ts IH T rows Rows. simpl.
    set (own := map_from _ 0 ts).
    assert (Own : forall j t, nth_error ts j = Some t ->
      exists d, nth_error own j = Some d /\ reports (measure_of a) d t).
    { intros j t J. unfold own. rewrite map_from_nth, J. eexists. split; [reflexivity|].
      inv T. apply IH; eauto using nth_error_In. clear -Rows J.
      induction Rows as [|row s ? ? Row]; constructor; auto. inv Row. auto. }
    constructor.
    - apply by_rows_sound with ss; auto.
      intros t [j (d & ?%nth_error_In & ?)%Own]%In_nth_error. eauto.
    - intros j t (d & J & ?)%Own. unfold for_child. simpl. now erewrite nth_error_nth by eauto.
  Qed.

  Lemma table_sound t : describes t -> forall s, describes s -> reports (measured s) (table t s) t.
  Proof.
    intros T. refine (subtrees_ind _ _). intros a ss IH S. apply against_sound with ss; auto.
    inversion_clear S as [? ? _ Children _ _]. induction ss; constructor; auto with datatypes.
  Qed.

  Theorem compare_trees_sound s t :
    describes s -> describes t -> tells smaller (compare_trees s t) (measured s) (measured t).
  Proof.
    intros S T. assert (valid (label_of s) /\ valid (label_of t)) as [Vs Vt] by now destruct S, T.
    unfold compare_trees. generalize (Weigh _ _ Vs Vt). destruct weigh; simpl; auto using by_value.
    generalize (table_sound t T s S). now inversion 1.
  Qed.
End Table.
