(* All the bodies u for θ(x) = ⟨ȳ⟩u, given the terms that the occurrences of x in ℓ face.
   Their count is N of Lemma D in docs/soundness.md. *)
From Hrscert Require Export Compute Listing.

(* An occurrence x ū below so many binders of ℓ, with ū reversed, and the term that it faces. *)
Record face := Face { face_depth : nat; face_arguments : list term; faced : term }.

(* {ȳ ↦ ū} below k binders of the body and d binders of ℓ. The ū are shifted past the k already. *)
Definition filling k d us h : term :=
  match h with
  | Bound i => if i <? k then h else nth (i - k) us (Head (Bound (i - length us + d)))
  | _ => h
  end.

Definition fill k f := filling k (face_depth f) (face_arguments f).
Definition solves k u f := subst (fill k f) u = faced f.

Lemma filling_up k d us h : up (filling k d us) h = filling (S k) d (map shift us) h.
Proof.
  destruct h as [| |[|i]]; auto. cbn [up bind filling]. change (S i <? S k) with (i <? k).
  assert (L : length (map shift us) = length us) by (induction us; simpl; auto).
  destruct (Nat.ltb_spec i k); auto. rewrite L, Nat.sub_succ.
  destruct (le_lt_dec (length us) (i - k)).
  - rewrite !nth_overflow by lia. cbn [rename rename_head]. do 2 f_equal. lia.
  - rewrite <- (map_nth shift). apply nth_indep. lia.
Qed.

(** * Bodies that are a head *)

(* The head that is no parameter and becomes the term faced. There is none if ℓ binds that. *)
Definition unfilled k f : list head :=
  match faced f with
  | Head (Bound j) =>
      if j <? k then [Bound j] else
      if j <? k + face_depth f then [] else [Bound (j - face_depth f + length (face_arguments f))]
  | Head h => [h]
  | _ => []
  end.

Definition candidates k f := map Bound (seq k (length (face_arguments f))) ++ unfilled k f.

Lemma candidates_complete k h f : solves k (Head h) f -> In h (candidates k f).
Proof.
  destruct f as [d us t]. unfold solves, candidates, unfilled, fill. simpl. intros <-.
  apply in_or_app. destruct h as [| |i]; simpl; auto.
  destruct (i <? k) eqn:K; [rewrite K; simpl; auto|]. apply Nat.ltb_ge in K.
  destruct (le_lt_dec (length us) (i - k)); [right|left; apply in_map, in_seq; lia].
  rewrite nth_overflow, !(proj2 (Nat.ltb_ge _ _)) by lia. left. f_equal. lia.
Qed.

Definition head_bodies k f others := map Head
  (filter (fun h => forallb (fun f => same (fill k f h) (faced f)) (f :: others)) (candidates k f)).

Lemma head_bodies_complete k h f others :
  Forall (solves k (Head h)) (f :: others) -> In (Head h) (head_bodies k f others).
Proof.
  rewrite Forall_forall. intros S. apply in_map, filter_In. split.
  - apply candidates_complete, S. now left.
  - apply forallb_forall. intros g G. apply same_iff, S, G.
Qed.

(** * Abstractions and applications *)

Definition faces_lam σ f :=
  match faced f with Lam τ _ => if type_eq_dec σ τ then true else false | _ => false end.
Definition faces_app f := match faced f with App _ _ => true | _ => false end.

Definition to_body f :=
  Face (face_depth f) (map shift (face_arguments f)) (match faced f with Lam _ t | t => t end).
Definition to_function f :=
  Face (face_depth f) (face_arguments f) (match faced f with App t _ | t => t end).
Definition to_argument f :=
  Face (face_depth f) (face_arguments f) (match faced f with App _ t | t => t end).

Lemma solves_lam k σ u f : solves k (Lam σ u) f ->
  faces_lam σ f = true /\ solves (S k) u (to_body f).
Proof.
  unfold solves, faces_lam, to_body. intros <-. simpl. split; [now destruct type_eq_dec|].
  apply subst_ext. intros h. symmetry. apply filling_up.
Qed.

Lemma solves_app k u v f : solves k (App u v) f ->
  faces_app f = true /\ solves k u (to_function f) /\ solves k v (to_argument f).
Proof. unfold solves, faces_app, to_function, to_argument. now intros <-. Qed.

(* The recursion is on t, which is the term that f faces. *)
Fixpoint bodies_for t k f others : listing term :=
  either (exactly (head_bodies k f others))
    match t with
    | Head _ => nothing
    | Lam σ t =>
        if forallb (faces_lam σ) others
        then each (Lam σ) (bodies_for t (S k) (to_body f) (map to_body others))
        else nothing
    | App s t =>
        if forallb faces_app others
        then combined App (bodies_for s k (to_function f) (map to_function others))
                          (bodies_for t k (to_argument f) (map to_argument others))
        else nothing
    end.

Lemma bodies_for_complete u : forall k f others,
  Forall (solves k u) (f :: others) -> In u (members (bodies_for (faced f) k f others)).
Proof.
  induction u as [h|σ u IH|u IHu v IHv]; intros k f others All.
  - destruct (faced f); apply in_either; auto using in_exactly, head_bodies_complete.
  - pose proof (Forall_impl _ (solves_lam k σ u) All) as [Lams Body]%Forall_and_inv.
    apply Forall_map, IH in Body. apply Forall_inv_tail in Lams. rewrite Forall_forall in Lams.
    cbn [faced to_body] in Body. rewrite <- (Forall_inv All) in *. apply in_either. right.
    rewrite (proj2 (forallb_forall _ _) Lams). now apply in_each.
  - pose proof (Forall_impl _ (solves_app k u v) All) as [Apps [U V]%Forall_and_inv]%Forall_and_inv.
    apply Forall_map, IHu in U. apply Forall_map, IHv in V.
    apply Forall_inv_tail in Apps. rewrite Forall_forall in Apps.
    cbn [faced to_function to_argument] in U, V. rewrite <- (Forall_inv All) in *.
    apply in_either. right. rewrite (proj2 (forallb_forall _ _) Apps). now apply in_combined.
Qed.

Definition all_bodies faces :=
  match faces with [] => nothing | f :: others => bodies_for (faced f) 0 f others end.

Theorem all_bodies_complete u faces :
  faces <> [] -> Forall (solves 0 u) faces -> In u (members (all_bodies faces)).
Proof. destruct faces; [easy|]. intros _. apply bodies_for_complete. Qed.
