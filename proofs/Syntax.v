(* Terms with named binders, as exported files write them: f (λ x : a, F x) ⇒ F c.
   A statement in this notation means what this file makes of it. *)
From Hrscert Require Export Definitions.
From Hrscert Require Import Typing.

(* A term, given the number of binders around it. *)
Record expression := Expression { at_depth : nat -> term }.

Definition symbol f σ := Expression (fun _ => Fun f σ).
Definition variable x σ := Expression (fun _ => Free (Var x σ)).
(* In a witness: the variable of the i-th binder above the place where it stands, from 0. *)
Definition outer i := Expression (fun d => Bound (d + i)).

Definition application s t := Expression (fun d => App (at_depth s d) (at_depth t d)).
Definition abstraction σ body :=
  Expression (fun d => Lam σ (at_depth (body (Expression (fun e => Bound (e - S d)))) (S d))).
Definition to_term s := at_depth s 0.
Coercion application : expression >-> Funclass.
Coercion to_term : expression >-> term.

(* The type of a rule is that of its left side. Every theorem checks both sides against it. *)
Definition make_rule (l r : expression) :=
  Rule l r (match infer [] l with Some σ => σ | None => Sort 0 end).

Notation "'λ' x : σ , s" :=
  (abstraction σ (fun x => s)) (at level 99, x name, σ at level 60, right associativity).
Notation "l ⇒ r" := (make_rule l r) (at level 100, no associativity).
Notation "x ↦ s" := (x, to_term s) (at level 100, no associativity, only parsing).
