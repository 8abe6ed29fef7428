(* If the arguments of a redex are computable, so are the images of its available variables. The
   test takes left sides as they are written, since an instance in union-beta need not be η-long. *)
From Hrscert Require Export Closure Patterns LeftSides.

(** * The test *)

Definition skip i j := if j =? i then S j else j.
(* The bound variable i does not occur in s. *)
Definition omits s i := same (rename (skip i) s) s.

(* Distinct bound variables that do not occur in s. *)
Definition new_to s ys :=
  forallb closedb ys &&& holds (indices_of ys) (forallb (omits s)).

(* One of the terms for each of the types, as far as there is one. *)
Fixpoint pick Γ σs ts :=
  match σs with
  | [] => []
  | σ :: σs =>
      match find (fun t => typedb Γ t σ) ts with
      | Some t => t :: pick Γ σs (remove term_eq_dec t ts)
      | None => []
      end
  end.

(* s stands among the arguments ss as the function of an application symbol does. Any symbol may
   count as one: that only makes fewer terms computable, and not those whose arguments are. *)
Definition is_applied Γ ι ss s σ :=
  let ys := pick Γ (argument_types σ) (filter (fun y => new_to s [y]) ss) in
  new_to s ys &&& typedb Γ (apps s ys) (Sort ι).

Fixpoint available rank fuel Γ s : list var :=
  match fuel with 0 => [] | S fuel =>
    let ss := arguments s in
    match head_of s, infer Γ s with
    | Lam σ b, _ => if is_lam s then available rank fuel (σ :: Γ) b else []
    | Head (Free x), _ => if new_to (Free x) ss then [x] else []
    | Head (Fun _ _), Some (σ ~> _) => available rank fuel (σ :: Γ) (App (shift s) (Bound 0))
    | Head (Fun _ _), Some (Sort ι) =>
        let open a := holds (infer Γ a) (fun σ => accessible rank ι σ ||| is_applied Γ ι ss a σ) in
        flat_map (available rank fuel Γ) (filter open ss)
    | _, _ => []
    end
  end.

(* Each λ, symbol and missing argument on the way down costs one unit of fuel. *)
Fixpoint fuel_for s :=
  match s with
  | Head (Fun _ σ) => S (length (argument_types σ))
  | Head _ => 1
  | Lam _ s => S (fuel_for s)
  | App s t => fuel_for s + fuel_for t
  end.

Definition all_available rank l xs :=
  let found := flat_map (fun a => available rank (fuel_for a) [] a) (arguments l) in
  forallb (fun x => if in_dec var_eq_dec x found then true else false) xs.

(** * Meta-substitutions with closed images *)

Lemma pick_incl Γ σs : forall ts, incl (pick Γ σs ts) ts.
Proof.
  induction σs as [|σ σs IH]; intros ts; simpl; [easy|]. destruct find eqn:F; [|easy].
  apply incl_cons; [now apply find_some in F|]. now intros u []%IH%in_remove.
Qed.

Lemma supplied_rename ar s : forall ξ n, supplied ar s n -> supplied ar (rename ξ s) n.
Proof. induction s as [[]| |]; simpl; auto. intros ξ n []. auto. Qed.

Lemma supplied_arguments ar s : forall n,
  supplied ar s n -> supplied ar (head_of s) (length (arguments s) + n) /\
  forall t, In t (arguments s) -> supplied ar t 0.
Proof.
  induction s; simpl; try easy. intros n [[S1 A]%IHs1 S2].
  rewrite app_length, <- Nat.add_assoc. split; auto. now intros t [?%A|[<-|[]]]%in_app_or.
Qed.

Lemma rename_meta_apply ξ u ys : forall Γ σ δ ε ts, typed Γ (lams ys u) σ ->
  length ys <= length ts ->
  (forall h τ, head_type Γ h = Some τ -> rename ξ (δ h) = ε h) ->
  rename ξ (meta_apply ys u δ ts) = meta_apply ys u ε (map (rename ξ) ts).
Proof.
  induction ys as [|y ys IH]; simpl; intros Γ σ δ ε ts T L E.
  - rewrite rename_apps, rename_subst. f_equal. eapply subst_typed_ext; eauto.
  - destruct ts; simpl in *; [lia|]. inv T. eapply IH; [eauto|lia|].
    intros h υ T; heads h; simpl; auto; eapply E, T.
Qed.

Lemma rename_meta θ s : image (typed []) (to_lambda θ) -> forall ξ d e ts,
  supplied (arity θ) s (length ts) ->
  rename ξ (meta θ d s ts) = meta θ e (rename ξ s) (map (rename ξ) ts).
Proof.
  intros I. induction s as [[|x|]| |]; simpl; intros ξ d e ts S; rewrite ?rename_apps; auto.
  - destruct S as (k & (ys & u & E & <-)%arity_some & L). rewrite E.
    apply rename_meta_apply with [] (var_type x); auto; [|now intros h τ; heads h].
    apply I. unfold to_lambda. now rewrite E.
  - simpl. do 2 f_equal. now apply (IHs _ _ _ []).
  - destruct S. rewrite (IHs1 _ _ e) by auto. simpl. now rewrite (IHs2 _ _ e).
Qed.

Lemma star_eta_subst u : forall δ ε,
  (forall h, star eta (δ h) (ε h)) -> star eta (subst δ u) (subst ε u).
Proof.
  induction u; simpl; auto using star_app. intros δ ε E. apply star_lam, IHu. intros h.
  heads h; simpl; auto; apply star_map with (r := eta); auto; intros;
    rewrite !rename_as_subst; now apply eta_subst.
Qed.

Lemma star_eta_meta_apply u ys : forall δ ε ss ts, (forall h, star eta (δ h) (ε h)) ->
  Forall2 (star eta) ss ts -> star eta (meta_apply ys u δ ss) (meta_apply ys u ε ts).
Proof.
  induction ys; intros δ ε ss ts E F; simpl; auto using star_apps, star_eta_subst.
  destruct F; [now apply star_eta_subst|]. apply IHys; auto. intros h; heads h; simpl; auto.
Qed.

Lemma new_to_sound s ys : new_to s ys = true -> (forall y, In y ys -> fv y = []) /\
  exists xs, NoDup xs /\ Forall2 (star eta) ys (map (fun i => Head (Bound i)) xs) /\
    forall i, In i xs -> rename (skip i) s = s.
Proof.
  intros [C (xs & [N F]%indices_of_sound & O)%holds_iff]%both. rewrite forallb_forall in C, O.
  split; auto using closedb_sound. exists xs. repeat split; auto; [|now intros i ?%O%same_iff].
  clear - F. induction F; simpl; auto.
Qed.

(** * Open terms that are computable whatever their bound variables are *)

Section Available.
  Context {rank step view} (Closed : closure rank step view).
  Notation computable := (computable rank step view).
  Notation closes := (@closes rank step view).

  Definition good Γ σ w := typed Γ w σ /\
    forall δ, closes Γ δ -> like_on_free δ Head -> computable σ (subst δ w).

  Lemma subst_on_closed Γ δ w σ : typed [] w σ -> closes Γ δ -> like_on_free δ Head ->
    subst δ w = w.
  Proof. intros T [[_ K] _] Like. eapply subst_closed; eauto. now intros h; heads h. Qed.

  Lemma good_closed Γ σ w : typed [] w σ -> good Γ σ w <-> computable σ w.
  Proof.
    intros T. split.
    - intros [_ G]. destruct (closes_exists Closed Γ Head (substitutes_id _)) as (δ & D & Like).
      erewrite <- (subst_on_closed Γ δ w); eauto.
    - split; [now apply (typed_weaken [])|]. intros. erewrite subst_on_closed; eauto.
  Qed.

  Lemma good_eta Γ σ w w' : star eta w w' -> good Γ σ w -> good Γ σ w'.
  Proof.
    intros E [T G]. split; eauto using typed_star_eta. intros δ D Like.
    eapply (computable_star Closed eta_root), G; eauto. revert E. apply star_map.
    auto using eta_subst.
  Qed.

  Lemma good_fresh_application Γ σ τ w :
    good Γ (σ ~> τ) w -> good (σ :: Γ) τ (App (shift w) (Bound 0)).
  Proof.
    intros [T G]. split; [now apply typed_fresh_application|]. intros δ [D F] Like. simpl.
    apply computable_app with σ; [|now apply F]. rewrite subst_rename. apply G; auto.
    split; [|intros i; apply (F (S i))].
    apply (substitutes_compose _ _ _ _ _ (substitutes_renaming _ _ _ (renaming_shift Γ σ)) D).
  Qed.

  Lemma good_body Γ σ τ w : good Γ (σ ~> τ) (Lam σ w) -> good (σ :: Γ) τ w.
  Proof.
    intros [T G]%good_fresh_application.
    assert (B : beta (App (shift (Lam σ w)) (Bound 0)) w).
    { rewrite <- (subst_id w (fun h => bind (Bound 0) Head (rename_head (rename_up S) h))) at 2
        by now intros h; heads h.
      rewrite <- subst_rename. simpl. auto. }
    split; eauto using typed_beta. intros. eapply closure_reduct; eauto using beta_subst.
  Qed.

  Lemma good_unapply Γ σ τ w i : typed Γ w (σ ~> τ) -> rename (skip i) w = w ->
    good Γ τ (App w (Bound i)) -> good Γ (σ ~> τ) w.
  Proof.
    intros W Omits [T G]. split; auto. intros δ D Like.
    split; [eapply substitutes_typed, W; apply D|]. intros t C.
    assert (I : nth_error Γ i = Some σ).
    { inversion T as [| |? ? σ' ? W' X]. inv X. now injection (typed_unique _ _ _ _ W W') as ->. }
    specialize (G _ (closes_assign _ _ _ _ _ I C D) Like). simpl in G. rewrite Nat.eqb_refl in G.
    rewrite <- Omits, subst_rename in G |- *. erewrite subst_ext; [exact G|].
    intros [| |j]; auto. simpl. unfold skip.
    destruct (Nat.eqb_spec j i) as [->|N%Nat.eqb_neq]; [|now rewrite N].
    now rewrite (proj2 (Nat.eqb_neq (S i) i)) by lia.
  Qed.

  Lemma good_unapply_all Γ τ xs : NoDup xs -> forall w σ, typed Γ w σ ->
    (forall i, In i xs -> rename (skip i) w = w) ->
    good Γ τ (apps w (map (fun i => Head (Bound i)) xs)) -> good Γ σ w.
  Proof.
    induction 1 as [|i xs New _ IH]; simpl; intros w σ W Omits G.
    - now rewrite (typed_unique _ _ _ _ W (proj1 G)).
    - destruct (typed_apps _ _ _ _ (proj1 G)) as (υ & T & _).
      inversion T as [| |? ? σ' ? W' _]. subst. rewrite (typed_unique _ _ _ _ W W').
      apply good_unapply with i; auto. apply IH; auto. intros j J. simpl. rewrite Omits by auto.
      unfold skip. now destruct (Nat.eqb_spec i j) as [->|].
  Qed.

  (* Undoes the β steps of a meta-application to bound variables. *)
  Lemma good_meta_apply Γ τ u ys : forall δ xs, length ys <= length xs ->
    let ss := map (fun i => Head (Bound i)) xs in
    typed Γ (apps (subst δ (lams ys u)) ss) τ ->
    good Γ τ (meta_apply ys u δ ss) -> good Γ τ (apps (subst δ (lams ys u)) ss).
  Proof.
    induction ys as [|y ys IH]; auto. intros δ [|i xs] L ss T G; simpl in L; [lia|].
    assert (Contracted : good Γ τ (apps (subst (bind (Bound i) δ) (lams ys u)) (tl ss))).
    { apply IH; [lia| |exact G]. eapply typed_star, T. simpl. apply star_applied.
      rewrite <- (bind_up _ (Bound i) δ). auto. }
    split; auto. intros ε E Like. pose proof (substitutes_typed _ _ _ _ _ (proj1 E) T) as T'.
    apply Contracted in Like; auto. rewrite <- bind_up, subst_apps, subst_bind in Like.
    rewrite subst_apps in *. apply closure_redex; auto. apply E.
    apply typed_apps in T as (σ & Function & Args). inv Function. inv Args.
    now match goal with X : typed _ (Head (Bound i)) _ |- _ => inv X end.
  Qed.

  Section Instance.
    Variable θ : meta_substitution.
    Hypothesis Images : image (typed []) (to_lambda θ).
    Notation γ x := (on_heads (to_lambda θ) (Free x)).
    Notation filled s := (meta θ 0 s []).

    Lemma filled_rename ξ s : supplied (arity θ) s 0 -> rename ξ (filled s) = filled (rename ξ s).
    Proof. now apply (rename_meta θ s Images ξ 0 0 []). Qed.

    Lemma filled_at_depth d s : supplied (arity θ) s 0 -> meta θ d s [] = filled s.
    Proof.
      intros S. generalize (rename_meta θ s Images (fun i => i) d 0 [] S). now rewrite !rename_id.
    Qed.

    Lemma filled_typed Γ s σ : supplied (arity θ) s 0 -> typed Γ s σ -> typed Γ (filled s) σ.
    Proof.
      intros S T. rewrite <- (filled_at_depth (length Γ)), <- (app_nil_r Γ) at 1 by auto.
      now apply typed_meta.
    Qed.

    Lemma filled_closed ys : (forall y, In y ys -> fv y = []) -> map (fun y => filled y) ys = ys.
    Proof.
      intros F. rewrite <- map_id. apply map_ext_in. intros. now rewrite meta_closed by auto.
    Qed.

    Lemma good_variable Γ σ x ss : supplied (arity θ) (Free x) (length ss) ->
      typed Γ (apps (Free x) ss) σ -> new_to (Free x) ss = true ->
      good Γ σ (filled (apps (Free x) ss)) -> computable (var_type x) (γ x).
    Proof.
      intros (k & (ys & u & E & <-)%arity_some & L) T (F & xs & N & Eta & _)%new_to_sound G.
      rewrite (meta_variable _ _ _ _ _ _ E F) in G.
      eapply good_eta in G; [|apply star_eta_meta_apply with (ε := lift 0), Eta; auto].
      assert (Lam : to_lambda θ x = Some (lams ys u)) by (unfold to_lambda; now rewrite E).
      simpl. rewrite Lam. apply Images in Lam. pose proof (typed_weaken _ Γ _ _ Lam) as Open.
      apply (good_closed Γ _ _ Lam), (good_unapply_all _ σ _ N); eauto using rename_closed.
      rewrite <- (subst_id (lams ys u) (lift 0)) by now intros [].
      apply good_meta_apply; auto.
      - enough (length ss = length (map (fun i => Head (Bound i)) xs))
          by (rewrite map_length in *; lia).
        clear - Eta. induction Eta; simpl; auto.
      - rewrite subst_id by now intros []. eapply typed_star_eta; [apply star_apps; eauto|].
        apply typed_apps in T as (τ & X & Args). inv X. inv H0. eauto using takes_typed.
    Qed.

    Lemma good_argument Γ ι f τ ss a σ : (forall s, In s ss -> supplied (arity θ) s 0) ->
      In a ss -> typed Γ a σ -> accessible rank ι σ ||| is_applied Γ ι ss a σ = true ->
      good Γ (Sort ι) (filled (apps (Fun f τ) ss)) -> good Γ σ (filled a).
    Proof.
      intros S I A Open [_ G]. apply filled_typed in A; auto. rewrite meta_rigid in G by auto.
      assert (Whole : forall δ, closes Γ δ -> like_on_free δ Head ->
        computable (Sort ι) (apps (Fun f τ) (map (subst δ) (map (fun s => filled s) ss)))).
      { intros δ D Like. rewrite <- (proj2 (proj1 D) f τ). specialize (G δ D Like).
        now rewrite subst_apps in G. }
      destruct accessible eqn:Access.
      - split; auto. intros δ D Like. eapply (computable_argument Closed); eauto.
        + now apply in_map, (in_map (fun s => filled s)).
        + eapply substitutes_typed, A. apply D.
      - unfold is_applied in Open. set (ys := pick _ _ _) in Open.
        assert (Among : incl ys ss) by (eapply incl_tran; [apply pick_incl|apply incl_filter]).
        apply both in Open as [(F & xs & N & Eta & Omits)%new_to_sound T%typedb_sound].
        apply (good_unapply_all _ (Sort ι) _ N); auto.
        { intros i J. now rewrite filled_rename, Omits by auto. }
        apply good_eta with (apps (filled a) ys); auto using star_apps.
        assert (Applied : typed Γ (apps (filled a) ys) (Sort ι)).
        { apply typed_apps in T as (υ & ? & ?). eauto using takes_typed, filled_typed. }
        split; auto. intros δ D Like. apply (substitutes_typed _ _ _ _ _ (proj1 D)) in Applied.
        rewrite subst_apps in *. eapply (computable_application Closed); eauto.
        rewrite <- (filled_closed ys F).
        now apply (incl_map _ (l1 := _ :: _)), (incl_map (fun s => filled s) (l1 := _ :: _)),
          incl_cons.
    Qed.

    Lemma available_sound x fuel : forall Γ s σ, In x (available rank fuel Γ s) ->
      typed Γ s σ -> supplied (arity θ) s 0 -> good Γ σ (filled s) -> computable (var_type x) (γ x).
    Proof.
      induction fuel as [|fuel IH]; [easy|]. intros Γ s σ X T S G.
      destruct (is_lam s) eqn:Neutral.
      { destruct s; inv Neutral. inv T. simpl in *. rewrite filled_at_depth in G by auto.
        eauto using good_body. }
      cbn [available] in X. rewrite (proj2 (infer_iff _ _ _) T), Neutral in X.
      destruct (supplied_arguments _ _ _ S) as [Head Args]. pose proof (apps_arguments s) as Spine.
      destruct (head_of s) as [[f τ|y|]| |]; try easy; [destruct σ as [ι|σ υ]|].
      - apply in_flat_map in X as (a & [I (σ & A%infer_iff & Open)%holds_iff]%filter_In & X).
        rewrite <- Spine in G. eauto using good_argument.
      - apply good_fresh_application in G. eapply IH with (σ := υ); eauto.
        + now apply typed_fresh_application.
        + split; [|easy]. eapply supplied_rename, supplied_more, S; auto.
        + rewrite filled_rename, <- meta_snoc in G by auto using supplied_rename. exact G.
      - destruct new_to eqn:New; [|easy]. destruct X as [<-|[]].
        rewrite <- Spine in T, G. rewrite Nat.add_0_r in Head. eauto using good_variable.
    Qed.

    Theorem all_available_sound l σ xs x : all_available rank l xs = true -> In x xs ->
      typed [] l σ -> supplied (arity θ) l 0 ->
      (forall a, In a (arguments l) -> is_computable rank step view (filled a)) ->
      computable (var_type x) (γ x).
    Proof.
      unfold all_available. rewrite forallb_forall. intros All X%All T [_ S]%supplied_arguments C.
      destruct in_dec as [(a & I & Found)%in_flat_map|]; [|easy].
      destruct (typed_arguments _ _ _ _ T I) as [τ A]. eapply available_sound; eauto.
      apply good_closed, computable_retype; auto using filled_typed.
    Qed.
  End Instance.
End Available.
