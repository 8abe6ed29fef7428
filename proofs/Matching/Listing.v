(* Lists that are counted at once, but made only on demand. A term of n nodes may have 2^n
   matchers, and one that is not needed must cost nothing. *)
From Coq Require Import NArith.
From Hrscert Require Export Substitution.

Record listing A := Listing { listing_count : N; listing_make : unit -> list A }.
Arguments Listing {A}.
Arguments listing_count {A}.
Arguments listing_make {A}.

Definition counts {A} (l : listing A) n := N.eqb (listing_count l) (N.of_nat n).
Definition members {A} (l : listing A) := if counts l 0 then [] else listing_make l tt.

Definition nothing {A} : listing A := Listing 0 (fun _ => []).

(* Counts stop at 2^32, which exceeds the length of any list that Coq can read. An empty listing
   lets go of its parts, since most rules match nowhere. *)
Definition capped {A} n (make : unit -> list A) :=
  match n with N0 => nothing | _ => Listing (N.min n 4294967296) make end.

Definition exactly {A} (l : list A) := Listing (N.of_nat (length l)) (fun _ => l).
Definition either {A} (l m : listing A) :=
  capped (listing_count l + listing_count m) (fun _ => members l ++ members m).
Definition each {A B} (f : A -> B) l := capped (listing_count l) (fun _ => map f (members l)).

(* If one factor is empty, the count is 0, and the other factor is never made. *)
Definition combined {A B C} (f : A -> B -> C) l m :=
  capped (listing_count l * listing_count m)
    (fun _ => let bs := members m in flat_map (fun a => map (f a) bs) (members l)).

Lemma in_capped {A} n make (a : A) : n <> 0%N -> In a (make tt) -> In a (members (capped n make)).
Proof.
  destruct n as [|p]; [easy|]. unfold members, counts. cbn [capped listing_count listing_make].
  destruct (N.eqb_spec (N.min (N.pos p) 4294967296) (N.of_nat 0)); [lia|easy].
Qed.

Lemma counts_member {A} (l : listing A) a : In a (members l) -> counts l 0 = false.
Proof. unfold members. now destruct counts. Qed.

Lemma count_positive {A} (l : listing A) a : In a (members l) -> listing_count l <> 0%N.
Proof. now intros H%counts_member%N.eqb_neq. Qed.

Lemma in_exactly {A} (l : list A) a : In a l -> In a (members (exactly l)).
Proof. now destruct l. Qed.

Lemma in_either {A} (l m : listing A) a :
  In a (members l) \/ In a (members m) -> In a (members (either l m)).
Proof.
  intros H. apply in_capped; [|now apply in_or_app].
  destruct H as [H|H]; apply count_positive in H; lia.
Qed.

Lemma in_each {A B} (f : A -> B) l a : In a (members l) -> In (f a) (members (each f l)).
Proof. intros H. apply in_capped; [eapply count_positive, H|now apply in_map]. Qed.

Lemma in_combined {A B C} (f : A -> B -> C) l m a b :
  In a (members l) -> In b (members m) -> In (f a b) (members (combined f l m)).
Proof.
  intros L M. apply in_capped; [|apply in_flat_map; eauto using in_map].
  apply N.neq_mul_0. eauto using count_positive.
Qed.
