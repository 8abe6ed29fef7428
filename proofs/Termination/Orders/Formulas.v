(* The expressions by which a certificate gives each symbol its value, and the conditions that the
   format puts on them. *)
From Hrscert Require Export Expressions.

Inductive formula :=
| Number (n : N)
(* Variable i, counted from 1. *)
| Argument (i : nat) (args : list formula)
| Sum (es : list formula)
| Product (es : list formula)
| Max (es : list formula)
| Subtract (e : formula) (n : N).

(* The symbol is the term Fun f σ, and f♯ is mark f. *)
Definition interpretation := list (term * formula).

(* The status counts from 1. *)
Record path_entry :=
  PathEntry { weight : formula; precedence : N; status : list nat; collapses : bool }.

Definition operands e :=
  match e with
  | Number _ => [] | Argument _ es | Sum es | Product es | Max es => es | Subtract e _ => [e]
  end.

Lemma operands_ind (P : formula -> Prop) :
  (forall e, Forall P (operands e) -> P e) -> forall e, P e.
Proof.
  intros Step. fix IH 1. intros e. apply Step.
  destruct e as [|i es|es|es|es|e]; simpl; [|induction es..|]; constructor; auto.
Qed.

(* Whether e or a part of it passes the test. *)
Fixpoint has_part (test : formula -> bool) e :=
  test e |||
  match e with
  | Number _ => false
  | Argument _ es | Sum es | Product es | Max es => existsb (has_part test) es
  | Subtract e _ => has_part test e
  end.

Lemma has_part_operand test e a :
  In a (operands e) -> has_part test a = true -> has_part test e = true.
Proof.
  intros I A. destruct e; simpl in *; destruct (test _); try easy; try apply existsb_exists; eauto.
  now destruct I as [->|].
Qed.

(* Whether variable k occurs, counted from 0. *)
Definition uses k := has_part (fun e => match e with Argument i _ => pred i =? k | _ => false end).

(* The scope has the types of the variables 1 to n. *)
Fixpoint well_scoped scope e :=
  match e with
  | Number _ => true
  | Argument i args =>
      negb (i =? 0) &&& holds (nth_error scope (pred i))
        ((fix fit args σ :=
           match args, σ with
           | [], Sort _ => true
           | a :: args, σ ~> τ => well_scoped (scope ++ argument_types σ) a &&& fit args τ
           | _, _ => false
           end) args)
  | Sum es | Product es | Max es => negb (length es =? 0) &&& forallb (well_scoped scope) es
  | Subtract e _ => well_scoped scope e
  end.

Fixpoint all_different {A} (equal : A -> A -> bool) l :=
  match l with [] => true | a :: l => negb (existsb (equal a) l) &&& all_different equal l end.

Definition symbol_number s := match s with Head (Fun f _) => f | _ => 0 end.

(* Each entry with the number of its symbol, in binary: there can be hundreds to go through. *)
Definition keyed {A} (I : list (term * A)) :=
  map (fun entry => (N.of_nat (symbol_number (fst entry)), entry)) I.

Definition entry_of {A} (I : list (term * A)) :=
  let table := keyed I in
  fun f σ =>
    let key := N.of_nat f in
    let is_for s := match s with Head h => equal_heads h (Fun f σ) | _ => false end in
    option_map (fun row => snd (snd row))
      (find (fun row => (fst row =? key)%N &&& is_for (fst (snd row))) table).

Lemma entry_of_in {A} (I : list (term * A)) f σ a :
  entry_of I f σ = Some a -> In (Head (Fun f σ), a) I.
Proof.
  unfold entry_of. destruct find eqn:F; intros [= <-].
  apply find_some in F as [([[h| |]] & <- & ?)%in_map_iff [_ Same]%both]; try easy.
  now apply equal_heads_iff in Same as <-.
Qed.

Definition well_formed (I : interpretation) :=
  let somewhere test := existsb (fun entry => has_part test (snd entry)) I in
  all_different (fun a b => (fst a =? fst b)%N &&& same (fst (snd a)) (fst (snd b))) (keyed I) &&&
  forallb (fun entry => match entry with
    | (Head (Fun _ σ), e) => well_scoped (argument_types σ) e | _ => false
    end) I &&&
  negb (somewhere (fun e => match e with Product _ => true | _ => false end) &&&
        somewhere (fun e => match e with Subtract _ _ => true | _ => false end)).

(* Whether each symbol at a regarded position is known. *)
Fixpoint all_known (known : nat -> type -> bool) (regarded : head -> nat -> bool) s :=
  match s with
  | Head (Fun f σ) => known f σ
  | Head _ => true
  | Lam _ s => all_known known regarded s
  | App s t =>
      all_known known regarded s &&&
      (match head_of s with Head h => negb (regarded h (length (arguments s))) | _ => false end |||
       all_known known regarded t)
  end.
