(* The lexicographic path order on trees that are labelled with a value and a precedence. It is
   well-founded, by Buchholz's argument. We need neither that it is total nor that it is transitive,
   since ≳ is its reflexive and transitive closure. *)
From Hrscert Require Export Chains.

Inductive tree A := Node (a : A) (ts : list (tree A)).
Arguments Node {A}.

Definition label_of {A} (t : tree A) := let (a, _) := t in a.
Definition subtrees {A} (t : tree A) := let (_, ts) := t in ts.
Fixpoint relabel {A B} (f : A -> B) (t : tree A) :=
  let (a, ts) := t in Node (f a) (map (relabel f) ts).

Lemma subtrees_ind {A} (P : tree A -> Prop) :
  (forall a ts, (forall t, In t ts -> P t) -> P (Node a ts)) -> forall t, P t.
Proof.
  intros Step. fix IH 1. intros [a ts]. apply Step, Forall_forall. induction ts; constructor; auto.
Qed.

(** * Lists *)

Inductive lex {A} (lt : relation A) : relation (list A) :=
| lex_nil y m : lex lt [] (y :: m)
| lex_head x y l m : lt x y -> lex lt (x :: l) (y :: m)
| lex_tail x l m : lex lt l m -> lex lt (x :: l) (x :: m).

Lemma lex_accessible {A} (lt : relation A) n : forall l, Forall (Acc lt) l ->
  Acc (fun l m => Forall (Acc lt) l /\ length l <= n /\ lex lt l m) l.
Proof.
  assert (Nil : forall P Q : list A -> Prop, Acc (fun l m => P l /\ Q l /\ lex lt l m) []).
  { constructor. now intros l (_ & _ & L). }
  induction n as [|n IH].
  - constructor. intros [] (_ & Short & _); [apply Nil|easy].
  - intros ? [|x l X L%IH]; [apply Nil|]. revert l L. induction X as [x _ IHx].
    induction 1 as [l _ IHl]. constructor. intros m (All & Short & L).
    inv L; [apply Nil|inv All; auto|inv All; auto 6 with arith].
Qed.

(** * Measures *)

Notation measure := (tree (N * N)).
Definition top (t : measure) := fst (label_of t).

Definition label_lt (a b : N * N) := (fst a < fst b \/ fst a = fst b /\ snd a < snd b)%N.

Lemma label_lt_wf : well_founded label_lt.
Proof.
  intros [v p]. revert p. induction v as [v IHv] using (well_founded_ind N.lt_wf_0).
  induction p as [p IHp] using (well_founded_ind N.lt_wf_0).
  constructor. intros [w q] [|[Same]]; simpl in *; subst; auto.
Qed.

(* No node has a larger value than v. *)
Inductive bounded v : measure -> Prop :=
  Bounded a ts : (fst a <= v)%N -> (forall t, In t ts -> bounded v t) -> bounded v (Node a ts).

Lemma bounded_more v w t : bounded v t -> (v <= w)%N -> bounded w t.
Proof. induction 1; constructor; auto. lia. Qed.

Section PathOrder.
  (* The most children that a node can have. *)
  Variable width : nat.

  Inductive smaller : relation measure :=
  | by_child t s a ss : In s ss -> t = s \/ smaller t s -> smaller t (Node a ss)
  | by_root b ts a ss : (forall t, In t ts -> smaller t (Node a ss)) ->
      label_lt b a \/ b = a /\ length ts <= width /\ lex smaller ts ss ->
      smaller (Node b ts) (Node a ss).

  Notation no_larger := (clos_refl_trans measure smaller).

  Theorem smaller_wf : well_founded smaller.
  Proof.
    enough (forall a ss, Forall (Acc smaller) ss -> Acc smaller (Node a ss)) as Step
      by (refine (subtrees_ind _ _); intros; now apply Step, Forall_forall).
    induction a as [a IHa] using (well_founded_ind label_lt_wf). intros ss All.
    induction (lex_accessible smaller width ss All) as [ss _ IHss]. constructor.
    refine (subtrees_ind _ _). intros b ts IH Smaller.
    inversion Smaller as [? s ? ? I Child|? ? ? ? Children Root]; subst.
    - rewrite Forall_forall in All. destruct Child as [->|]; [|apply (Acc_inv (All s I))]; auto.
    - assert (Forall (Acc smaller) ts) by (apply Forall_forall; auto).
      destruct Root as [|(-> & ? & ?)]; auto.
  Qed.

  Lemma smaller_by_value v t s : bounded v t -> (v < top s)%N -> smaller t s.
  Proof.
    destruct s as [a ss]. unfold top. simpl. induction 1. intros L. apply by_root; auto.
    left. left. lia.
  Qed.

  Lemma smaller_bounded v t : forall s, smaller t s -> bounded v s -> bounded v t.
  Proof.
    induction t as [b ts IHt] using subtrees_ind. refine (subtrees_ind _ _). intros a ss IHs L S.
    inversion S as [? ? Root Children]. inversion L as [? s ? ? I [->|]|? ? ? ? ? Labels]; eauto.
    constructor; eauto. destruct Labels as [[]|[-> _]]; lia.
  Qed.

  Lemma no_larger_bounded v t s : no_larger t s -> bounded v s -> bounded v t.
  Proof. induction 1; eauto using smaller_bounded. Qed.

  Lemma smaller_in_child a before t s after : length (before ++ t :: after) <= width ->
    smaller t s -> smaller (Node a (before ++ t :: after)) (Node a (before ++ s :: after)).
  Proof.
    intros Narrow L. apply by_root.
    - intros u [|[<-|]]%in_app_or;
        [apply by_child with u|apply by_child with s|apply by_child with u]; auto with datatypes.
    - right. repeat split; auto. clear Narrow.
      induction before; [now apply lex_head|now apply lex_tail].
  Qed.

  Lemma no_larger_in_children a ts ss :
    Forall2 no_larger ts ss -> length ts <= width -> no_larger (Node a ts) (Node a ss).
  Proof.
    intros All. change ts with ([] ++ ts). change ss with ([] ++ ss). generalize (@nil measure).
    induction All as [|t s ts ss L _ IH]; intros before Narrow; auto.
    assert (AnyChild : forall u, length (before ++ u :: ts) <= width).
    { intros. now rewrite app_length in *. }
    apply rt_trans with (Node a (before ++ s :: ts)).
    - clear Narrow. induction L; eauto using rt_trans, smaller_in_child.
    - specialize (IH (before ++ [s])). rewrite <- !app_assoc in IH. apply IH, AnyChild.
  Qed.
End PathOrder.
